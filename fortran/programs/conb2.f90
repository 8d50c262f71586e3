!> CONB2: the cooling surface of each of two equal sections, which the water passes in turn, for
!> a given mean pressure. The program walks: it changes the steam load in small steps until the
!> pressure is right. conb2_search.f90 reaches the same step sooner.
!> The statements follow legacy_listings/conb2.f; what it reads and prints are arguments here.
!> Numbers in brackets are equations of the 1982 guidelines. type(number) is real(dp) or the
!> BESM-6's number, as the build chooses.
!> A line marked "order" is written as the BESM-6's compiler computed it, which decides last bits.
module surfcond_conb2
    ! allow(use-all)
    use surfcond_arithmetic  ! dp, fault, and the operators of type(number)
    use surfcond_interp, only: interp
    use surfcond_status, only: no_heat_transfer, pressure_too_high, pressure_too_low, &
                               step_too_coarse, success
    implicit none (type, external)
    private
    public :: conb2_card, conb2_section, conb2_result, conb2_walk
    public :: first_load, load_step, pressure_window, try_load, next_step, most_steps, final_status

    ! Quirk: the result is the first step that comes close enough, and not the exact answer.
    real(dp), parameter :: first_load = 10.5_dp, load_step = 0.0001_dp  !! g/(m² s)
    real(dp), parameter :: pressure_window = 0.001_dp  !! how far below PK the walk may end, kPa

    type :: conb2_card
        type(number) :: steam_flow  !! to one section, kg/s
        type(number) :: water_inlet  !! temperature, °C
        type(number) :: water_speed  !! in the tubes, m/s
        type(number) :: outer_diameter, inner_diameter  !! of a tube, mm
        type(number) :: tube_length  !! m
        type(number) :: enthalpy_drop  !! the heat that the steam gives up, kJ/kg
        type(number) :: material_factor  !! for the tubes' alloy; 1 for brass
        type(number) :: passes  !! how often the water crosses a section
        type(number) :: pressure  !! the mean of the two sections, kPa
    end type conb2_card

    type :: conb2_section
        type(number) :: cleanliness, speed_exponent, speed_exponent_limit, speed_factor
        type(number) :: cold_water_coefficient, temperature_factor, pass_factor, load_factor
        type(number) :: heat_transfer_coefficient  !! W/(m² K)
        type(number) :: water_inlet  !! °C
        type(number) :: transfer_units  !! the exponent n of equation (2.5)
        type(number) :: terminal_difference  !! steam less water outlet temperature, K
        type(number) :: saturation_temperature  !! °C
        type(number) :: pressure  !! kPa
    end type conb2_section

    type :: conb2_result
        type(number) :: specific_steam_load  !! steam flow over area, g/(m² s)
        type(number) :: area, tube_area  !! of one section and of one tube, m²
        type(number) :: tube_count  !! of one section, not rounded
        type(number) :: water_flow  !! kg/s
        type(number) :: cooling_ratio  !! water flow over one section's steam flow
        type(number) :: water_rise  !! in each section, K
        type(number) :: mean_pressure  !! kPa
        integer :: steps  !! of the walk; negative if it went down
        type(conb2_section) :: first, second
    end type conb2_result

contains

    !> The loop of the listing, from DKUD=10.5 to the last GO TO 200.
    pure subroutine conb2_walk(card, temperatures, pressures, found, status)
        !f2py kernel
        type(conb2_card), intent(in) :: card
        real(dp), intent(in) :: temperatures(:), pressures(:)  !! the steam table, °C and kPa
        type(conb2_result), intent(out) :: found
        integer, intent(out) :: status
        type(number) :: dkud
        integer :: direction, steps

        dkud = first_load
        call try_load(dkud, card, temperatures, pressures, found)
        direction = next_step(card, found)
        steps = 0
        do while (direction /= 0 .and. abs(steps) < most_steps(direction))
            if (direction < 0) dkud = dkud - load_step
            if (direction > 0) dkud = dkud + load_step
            steps = steps + direction
            call try_load(dkud, card, temperatures, pressures, found)
            ! The original would also turn back, and then step to and fro for ever.
            if (next_step(card, found) /= direction) exit
        end do
        found%steps = steps
        status = final_status(card, found, direction)
    end subroutine conb2_walk

    !> The body of that loop: the condenser that has the steam load dkud, and its mean pressure.
    pure subroutine try_load(dkud, card, t, pkpa, found)
        type(number), intent(in) :: dkud  !! g/(m² s)
        type(conb2_card), intent(in) :: card
        real(dp), intent(in) :: t(:), pkpa(:)  !! the steam table, °C and kPa
        type(conb2_result), intent(out) :: found
        type(conb2_section) :: section
        integer :: n

        associate (dk => card%steam_flow,             t1b => card%water_inlet, &
                   wb => card%water_speed,            dh => card%outer_diameter, &
                   db => card%inner_diameter,         al => card%tube_length, &
                   di => card%enthalpy_drop,          am => card%material_factor, &
                   z => card%passes,                  ftp => found%tube_area, &
                   f => found%area,                   tp => found%tube_count, &
                   gb => found%water_flow,            cwk => found%cooling_ratio, &
                   dtw => found%water_rise,           pkcp => found%mean_pressure, &
                   a => section%cleanliness,          b => section%cold_water_coefficient, &
                   tw => section%water_inlet,         x => section%speed_exponent, &
                   fw => section%speed_factor,        xa => section%speed_exponent_limit, &
                   ft => section%temperature_factor,  fz => section%pass_factor, &
                   fd => section%load_factor,         heat => section%heat_transfer_coefficient, &
                   pokn => section%transfer_units,    dt => section%terminal_difference, &
                   ps => section%pressure,            tk => section%saturation_temperature)

            ! Quirk: no input is checked against the method's range.
            a = 0.85_dp*am                                      ! Quirk: a_c is always 0.85.
            ftp = 3.14_dp*dh*al/1000                            ! (3.1). Quirk: 3.14 for π.
            found%specific_steam_load = dkud
            f = dk/dkud*1000                                    ! (3.6)
            tp = f/ftp
            ! Quirks: 0.785 stands for π/4, and all tubes count as one pass, whatever Z is.
            gb = wb*db**2*0.785_dp*tp/1000                      ! (3.13), order
            cwk = gb/dk                                         ! (3.10)
            dtw = di/(4.19_dp*cwk)                              ! (2.2)
            b = 0.52_dp + 0.0072_dp*(-dkud)                     ! (4.4a), order

            ! Follow the water through both sections.
            tw = t1b
            do n = 1, 2
                x = 0.12_dp*(1 + 0.15_dp*tw)*a                  ! (4.3), order
                xa = 0.6_dp*a                                   ! (4.3a)
                if (x/a > 0.6_dp) then
                    fw = (1.1_dp*wb/db**0.25_dp)**xa            ! (4.2)
                else
                    fw = (1.1_dp*wb/db**0.25_dp)**x
                end if
                ft = 1 + 0.002_dp*(tw - 35)                     ! (4.5). Quirk: above 45 °C too.
                if (tw <= 35) ft = 1 - b*sqrt(a)*(35 - tw)**2/1000  ! (4.4)
                ! The two forms of (4.6) are equal, but the BESM-6 rounds them differently.
                if (n == 1) fz = 1 + (z - 2)*(1 + (-tw)/45)/15  ! order
                if (n == 2) fz = 1 - (2 - z)*(1 + (-tw)/45)/15  ! order
                fd = 1                                          ! full load; conb2.f leaves it out
                heat = 4070*a*fw*ft*fz*fd                       ! (4.1)
                pokn = heat*f/(4.19_dp*gb*1000)
                dt = dtw/(exp(pokn) - 1)                        ! (2.5)
                tk = tw + dtw + dt                              ! (2.1)
                ps = interp(t, pkpa, tk)                        ! Quirk: from a rounded table.
                if (n == 1) found%first = section
                if (n == 2) found%second = section
                tw = tw + dtw
            end do
            pkcp = (found%first%pressure + found%second%pressure)/2
        end associate
    end subroutine try_load

    !> The tests at the end of the loop: 1 for a step up, -1 for a step down, 0 to stop.
    pure integer function next_step(card, found)
        type(conb2_card), intent(in) :: card
        type(conb2_result), intent(in) :: found
        type(number) :: gap

        gap = card%pressure - found%mean_pressure
        if (fault(gap) /= success .or. .not. transfers_heat(found)) then
            next_step = 0  ! not in the original
        else if (gap < 0) then
            next_step = -1
        else if (gap < pressure_window) then
            next_step = 0
        else
            next_step = 1
        end if
    end function next_step

    ! The original has no limit on its steps and checks nothing, so the rest of this file is ours.

    !> Down to a load of 0.0001, or up by 1000 g/(m² s).
    pure integer function most_steps(direction)
        integer, intent(in) :: direction
        most_steps = merge(10000000, 104999, direction > 0)
    end function most_steps

    !> Why a walk in this direction has ended. A fault is an operation that would have stopped the
    !> BESM-6, such as an overflow.
    pure integer function final_status(card, found, direction) result(status)
        type(conb2_card), intent(in) :: card
        type(conb2_result), intent(in) :: found
        integer, intent(in) :: direction

        if (fault(found%mean_pressure) /= success) then
            status = fault(found%mean_pressure)
        else if (.not. transfers_heat(found)) then
            status = no_heat_transfer
        else if (next_step(card, found) == 0) then
            status = success
        else if (next_step(card, found) /= direction) then
            status = step_too_coarse
        else
            status = merge(pressure_too_high, pressure_too_low, direction > 0)
        end if
    end function final_status

    pure logical function transfers_heat(found)
        type(conb2_result), intent(in) :: found
        transfers_heat = found%first%heat_transfer_coefficient > 0 &
                         .and. found%second%heat_transfer_coefficient > 0
    end function transfers_heat
end module surfcond_conb2
