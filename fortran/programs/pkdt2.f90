!> PKDT2: the pressures in two equal sections, which the water passes in turn. The original loops
!> over four water flows, ten inlet temperatures and seven steam flows. This routine computes one
!> of those points. Its card is PKDT's, with the area, tubes and steam flows of one section.
!> The statements follow legacy_listings/pkdt2.f; what it reads and prints are arguments here.
!> Numbers in brackets are equations of the 1982 guidelines. type(number) is real(dp) or the
!> BESM-6's number, as the build chooses.
!> A line marked "order" is written as the BESM-6's compiler computed it, which decides last bits.
module surfcond_pkdt2
    ! allow(use-all)
    use surfcond_arithmetic  ! dp, fault, and the operators of type(number)
    use surfcond_interp, only: interp
    use surfcond_pkdt, only: pkdt_card, pkdt_result
    use surfcond_status, only: no_heat_transfer, no_result, success
    implicit none (type, external)
    private
    public :: pkdt2_result, pkdt2

    type :: pkdt2_result
        type(pkdt_result) :: first, second
    end type pkdt2_result

contains

    pure subroutine pkdt2(card, temperatures, pressures, technical_pressures, found, status)
        !f2py kernel
        type(pkdt_card), intent(in) :: card
        !> The steam table: °C, kPa and kgf/cm².
        real(dp), intent(in) :: temperatures(:), pressures(:), technical_pressures(:)
        type(pkdt2_result), intent(out) :: found
        integer, intent(out) :: status
        type(pkdt_result) :: section
        type(number) :: am  !! the material factor
        type(number) :: dknom  !! nominal steam flow over area, kg/(m² s)
        type(number) :: s  !! the boundary steam flow as a share of the nominal one
        integer :: n, statuses(2)

        ! The listing calls the steam flow DK(K), and the nominal one DK(7). It has no variables for
        ! CWKN, CWKR, S1 and DKGR, but the 1982 program has. Quirk: no input is checked.
        associate (z => card%passes,                db => card%inner_diameter, &
                   f => card%area,                  di => card%enthalpy_drop, &
                   tp => card%tube_count,           g => card%water_flow, &
                   t1b => card%water_inlet,         dk => card%steam_flow, &
                   dk7 => card%nominal_steam_flow,  t => temperatures, &
                   pata => technical_pressures,     pkpa => pressures, &
                   a => section%cleanliness,        b => section%cold_water_coefficient, &
                   wb => section%water_speed,       cwkn => section%nominal_cooling_ratio, &
                   r => section%relative_load,      dtwnom => section%nominal_water_rise, &
                   cwkr => section%cooling_ratio,   dtw => section%water_rise, &
                   tw => section%water_inlet,       x => section%speed_exponent, &
                   fw => section%speed_factor,      xa => section%speed_exponent_limit, &
                   fz => section%pass_factor,       ft => section%temperature_factor, &
                   fd => section%load_factor,       heat => section%heat_transfer_coefficient, &
                   pokn => section%transfer_units,  dtnom => section%nominal_terminal_difference, &
                   s1 => section%load_sum,          dkgr => section%boundary_steam_flow, &
                   t1b2 => section%water_outlet,    dt => section%terminal_difference, &
                   pkpac => section%pressure,       tk => section%saturation_temperature, &
                   patac => section%technical_pressure)

            am = 0.95_dp                                        ! Quirk: whatever the card says.
            a = 0.85_dp*am                                      ! Quirk: a_c is always 0.85.
            dknom = dk7/f                                       ! (3.6)
            b = 0.52_dp + 7.2_dp*(-dknom)                       ! (4.4a), order
            ! Quirk: 0.785 stands for π/4.
            wb = g*1000*z/(0.785_dp*db**2*tp)                   ! (3.13), order
            cwkn = g/dk7                                        ! (3.10)
            dtwnom = di/(4.19_dp*cwkn)                          ! (2.2)
            r = dk/dk7
            cwkr = g/dk                                         ! (3.10)
            dtw = di/(4.19_dp*cwkr)                             ! (2.2)

            ! Follow the water through both sections. Quirk: the second one's nominal terminal
            ! difference is found at its present inlet temperature, not at its nominal one.
            tw = t1b
            do n = 1, 2
                x = 0.12_dp*(1 + 0.15_dp*tw)*a                  ! (4.3), order
                xa = 0.6_dp*a                                   ! (4.3a)
                if (x/a > 0.6_dp) then
                    fw = (1.1_dp*wb/db**0.25_dp)**xa            ! (4.2)
                else
                    fw = (1.1_dp*wb/db**0.25_dp)**x
                end if
                ft = 1 - b*sqrt(a)*(35 - tw)**2/1000            ! (4.4)
                if (tw > 35 .and. tw <= 45) ft = 1 + 0.002_dp*(tw - 35)  ! (4.5)
                ! The two forms of (4.6) are equal, but the BESM-6 rounds them differently.
                if (n == 1) fz = 1 + (z - 2)*(1 + (-tw)/45)/15  ! order
                if (n == 2) fz = 1 + (z - 2)*(1 - (tw/45))/15
                fd = 1                                          ! full load; pkdt2.f leaves it out
                heat = 4070*a*fw*ft*fz*fd                       ! (4.1)
                pokn = heat*f/(4.19_dp*g*1000)
                dtnom = dtwnom/(exp(pokn) - 1)                  ! (2.5)
                s = 0.8_dp + 0.01_dp*(-tw)                      ! (4.8), order
                s1 = s + r
                dkgr = s*dk7
                dt = dtnom*r                                    ! (9.1)
                if (dk <= dkgr) dt = dtnom*s1/2                 ! (9.4)
                tk = tw + dt + dtw                              ! (2.1)
                patac = interp(t, pata, tk)                     ! Quirk: from a rounded table.
                pkpac = interp(t, pkpa, tk)
                t1b2 = tw + dtw

                ! These three are not in the original. A fault is an operation that would have
                ! stopped the BESM-6, such as an overflow.
                section%specific_steam_load = dknom*1000
                statuses(n) = maxval(fault([pkpac, patac, dkgr, section%specific_steam_load]))
                if (statuses(n) == success .and. heat <= 0) statuses(n) = no_heat_transfer

                if (n == 1) found%first = section
                if (n == 2) found%second = section
                tw = t1b2
            end do
        end associate

        status = merge(statuses(2), statuses(1), statuses(1) == success)
        ! Quirk: if the second section's inlet is above 45 °C, the original prints T1B2>45 in
        ! place of both sections. pkdt2.f tests this before its loop. The 1982 program does so
        ! after the first section, where a fault would already have stopped the machine.
        if (found%second%water_inlet > 45 .and. fault(found%first%pressure) == success) then
            status = no_result
        end if
    end subroutine pkdt2
end module surfcond_pkdt2
