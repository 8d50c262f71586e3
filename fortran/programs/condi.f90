!> CONDI: the cooling surface that a one-section condenser needs to hold a given pressure.
!> The statements follow legacy_listings/condi.f; what it reads and prints are arguments here.
!> Numbers in brackets are equations of the 1982 guidelines. type(number) is real(dp) or the
!> BESM-6's number, as the build chooses.
!> A line marked "order" is written as the BESM-6's compiler computed it, which decides last bits.
module surfcond_condi
    ! allow(use-all)
    use surfcond_arithmetic  ! dp, fault, and the operators of type(number)
    use surfcond_interp, only: interp
    use surfcond_status, only: no_heat_transfer, not_converged, pressure_too_low, success
    implicit none (type, external)
    private
    public :: condi_card, condi_result, condi

    integer, parameter :: most_iterations = 20000  !! the original has no limit

    type :: condi_card
        type(number) :: steam_flow  !! kg/s
        type(number) :: water_inlet  !! temperature, °C
        type(number) :: water_speed  !! in the tubes, m/s
        type(number) :: inner_diameter, outer_diameter  !! of a tube, mm
        type(number) :: enthalpy_drop  !! the heat that the steam gives up, kJ/kg
        type(number) :: material_factor  !! for the tubes' alloy; 1 for brass
        type(number) :: passes  !! how often the water crosses the condenser
        type(number) :: pressure  !! of the steam, kPa
        type(number) :: water_flow  !! kg/s
    end type condi_card

    type :: condi_result
        type(number) :: cleanliness, speed_exponent, speed_exponent_limit, speed_factor
        type(number) :: cold_water_coefficient, temperature_factor, pass_factor, load_factor
        type(number) :: heat_transfer_coefficient  !! W/(m² K)
        type(number) :: cooling_ratio  !! water flow over steam flow
        type(number) :: water_rise  !! K
        type(number) :: water_outlet, saturation_temperature  !! °C
        type(number) :: mean_temperature_difference  !! K
        type(number) :: area, tube_count, tube_length  !! m², a number that is not rounded, m
        type(number) :: assumed_steam_load, specific_steam_load  !! steam flow over area, g/(m² s)
        integer :: iterations
    end type condi_result

contains

    pure subroutine condi(card, temperatures, pressures, found, status)
        !f2py kernel
        type(condi_card), intent(in) :: card
        real(dp), intent(in) :: temperatures(:), pressures(:)  !! the steam table, °C and kPa
        type(condi_result), intent(out) :: found
        integer, intent(out) :: status
        type(number) :: four_over_pi  !! as a literal, it would be multiplied in double precision

        associate (dk => card%steam_flow,             t1b => card%water_inlet, &
                   wb => card%water_speed,            db => card%inner_diameter, &
                   dh => card%outer_diameter,         di => card%enthalpy_drop, &
                   am => card%material_factor,        z => card%passes, &
                   pk => card%pressure,               gb => card%water_flow, &
                   t => temperatures,                 pkpa => pressures, &
                   cwk => found%cooling_ratio,        tk => found%saturation_temperature, &
                   dtw => found%water_rise,           t2b => found%water_outlet, &
                   a => found%cleanliness,            dtlog => found%mean_temperature_difference, &
                   x => found%speed_exponent,         xa => found%speed_exponent_limit, &
                   fw => found%speed_factor,          fz => found%pass_factor, &
                   dkud => found%assumed_steam_load,  b => found%cold_water_coefficient, &
                   ft => found%temperature_factor,    fd => found%load_factor, &
                   f => found%area,                   heat => found%heat_transfer_coefficient, &
                   tp => found%tube_count,            dkudp => found%specific_steam_load, &
                   tpl => found%tube_length,          iterations => found%iterations)

            ! The heat balance. Quirk: no input is checked against the method's range.
            tk = interp(pkpa, t, pk)                            ! Quirk: from a rounded table.
            cwk = gb/dk                                         ! (3.10)
            dtw = di/(4.19_dp*cwk)                              ! (2.2)
            t2b = t1b + dtw
            dtlog = dtw/log((tk - t1b)/(tk - t2b))              ! (2.4)

            ! The factors of the heat-transfer coefficient that do not depend on the steam load.
            a = 0.85_dp*am                                      ! Quirk: a_c is always 0.85.
            x = 0.12_dp*(1 + 0.15_dp*t1b)*a                     ! (4.3), order
            xa = 0.6_dp*a                                       ! (4.3a)
            if (x/a > 0.6_dp) then
                fw = (1.1_dp*wb/db**0.25_dp)**xa                ! (4.2)
            else
                fw = (1.1_dp*wb/db**0.25_dp)**x
            end if
            fz = 1 + (z - 2)*(1 + (-t1b)/45)/15                 ! (4.6), order
            fd = 1                                              ! full load; condi.f leaves it out

            ! Assume a steam load, find the surface, and repeat with the load on that surface.
            ! Quirk: it starts from 11.5, and stops when two loads are within 0.01.
            dkudp = 11.5_dp
            do iterations = 1, most_iterations
                dkud = dkudp
                b = 0.52_dp + 0.0072_dp*(-dkud)                 ! (4.4a), order
                ft = 1 + 0.002_dp*(t1b - 35)                    ! (4.5). Quirk: above 45 °C too.
                if (t1b <= 35) ft = 1 - b*sqrt(a)*(35 - t1b)**2/1000  ! (4.4)
                heat = 4070*a*fw*ft*fz*fd                       ! (4.1)
                f = dk*1000*di/(heat*dtlog)                     ! (5.1)
                dkudp = dk*1000/f                               ! (3.6)
                if (abs(dkud - dkudp) <= 0.01_dp) exit
                if (heat <= 0 .or. fault(dkudp) /= success) exit  ! not in the original
            end do

            ! The tubes. Quirk: 1.273 stands for 4/π, and 3.14 for π.
            four_over_pi = 1.273_dp
            tp = four_over_pi*1000000*gb*z/(1000*db**2*wb)      ! (5.2), order
            tpl = f*1000/(tp*3.14_dp*dh)                        ! (5.3)

            ! The rest is not in the original. A fault is an operation that would have stopped the
            ! BESM-6, such as an overflow. After the first iteration it means a runaway load.
            if (tk <= t2b) then
                status = pressure_too_low
            else if (fault(dkudp) /= success) then
                status = merge(not_converged, fault(dkudp), iterations > 1)
            else if (heat <= 0) then
                status = no_heat_transfer
            else if (iterations > most_iterations) then
                status = not_converged
            else
                status = max(fault(tp), fault(tpl))  ! success is 0
            end if
        end associate
    end subroutine condi
end module surfcond_condi
