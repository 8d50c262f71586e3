!> PKDT: the pressure in a given one-section condenser. The original loops over four water flows,
!> ten inlet temperatures and seven steam flows. This routine computes one of those points.
!> The statements follow legacy_listings/pkdt.f; what it reads and prints are arguments here.
!> Numbers in brackets are equations of the 1982 guidelines. type(number) is real(dp) or the
!> BESM-6's number, as the build chooses.
!> A line marked "order" is written as the BESM-6's compiler computed it, which decides last bits.
module surfcond_pkdt
    ! allow(use-all)
    use surfcond_arithmetic  ! dp, fault, and the operators of type(number)
    use surfcond_interp, only: interp
    use surfcond_status, only: no_heat_transfer, success
    implicit none (type, external)
    private
    public :: pkdt_card, pkdt_result, pkdt

    type :: pkdt_card
        type(number) :: passes  !! how often the water crosses the condenser
        type(number) :: inner_diameter  !! of a tube, mm
        type(number) :: material_factor  !! for the tubes' alloy; 1 for brass
        type(number) :: area  !! the cooling surface, m²
        type(number) :: enthalpy_drop  !! the heat that the steam gives up, kJ/kg
        type(number) :: tube_count
        type(number) :: water_flow  !! kg/s
        type(number) :: water_inlet  !! temperature, °C
        type(number) :: steam_flow  !! at this point, kg/s
        type(number) :: nominal_steam_flow  !! at full load, kg/s
    end type pkdt_card

    type :: pkdt_result
        type(number) :: cleanliness, speed_exponent, speed_exponent_limit, speed_factor
        type(number) :: cold_water_coefficient, temperature_factor, pass_factor, load_factor
        type(number) :: heat_transfer_coefficient  !! W/(m² K)
        type(number) :: water_inlet  !! °C
        type(number) :: water_speed  !! in the tubes, m/s
        type(number) :: specific_steam_load  !! nominal steam flow over area, g/(m² s)
        type(number) :: nominal_cooling_ratio  !! water flow over nominal steam flow
        type(number) :: nominal_water_rise  !! K
        type(number) :: transfer_units  !! the exponent n of equation (2.5)
        type(number) :: nominal_terminal_difference  !! K
        type(number) :: relative_load, load_sum  !! R, and s + R, of equation (9.4)
        type(number) :: boundary_steam_flow  !! up to which equation (9.4) holds, kg/s
        type(number) :: cooling_ratio  !! water flow over steam flow
        type(number) :: water_rise  !! K
        type(number) :: water_outlet  !! °C
        type(number) :: terminal_difference  !! steam less water outlet temperature, K
        type(number) :: saturation_temperature  !! °C
        type(number) :: technical_pressure, pressure  !! kgf/cm² and kPa
    end type pkdt_result

contains

    pure subroutine pkdt(card, temperatures, pressures, technical_pressures, found, status)
        !f2py kernel
        type(pkdt_card), intent(in) :: card
        !> The steam table: °C, kPa and kgf/cm².
        real(dp), intent(in) :: temperatures(:), pressures(:), technical_pressures(:)
        type(pkdt_result), intent(out) :: found
        integer, intent(out) :: status
        type(number) :: dknom  !! nominal steam flow over area, kg/(m² s)
        type(number) :: s  !! the boundary steam flow as a share of the nominal one

        ! The listing calls the steam flow DK(K), and the nominal one DK(7). It has no variables for
        ! CWKN, CWKR, S1 and DKGR, but the 1982 program has. Quirk: no input is checked.
        associate (z => card%passes,                  db => card%inner_diameter, &
                   am => card%material_factor,        f => card%area, &
                   di => card%enthalpy_drop,          tp => card%tube_count, &
                   g => card%water_flow,              t1b => card%water_inlet, &
                   dk => card%steam_flow,             dk7 => card%nominal_steam_flow, &
                   t => temperatures,                 pata => technical_pressures, &
                   pkpa => pressures,                 a => found%cleanliness, &
                   wb => found%water_speed,           b => found%cold_water_coefficient, &
                   tw => found%water_inlet,           cwkn => found%nominal_cooling_ratio, &
                   x => found%speed_exponent,         dtwnom => found%nominal_water_rise, &
                   fw => found%speed_factor,          xa => found%speed_exponent_limit, &
                   ft => found%temperature_factor,    fz => found%pass_factor, &
                   fd => found%load_factor,           heat => found%heat_transfer_coefficient, &
                   pokn => found%transfer_units,      dtnom => found%nominal_terminal_difference, &
                   r => found%relative_load,          s1 => found%load_sum, &
                   dkgr => found%boundary_steam_flow, dt => found%terminal_difference, &
                   cwkr => found%cooling_ratio,       dtw => found%water_rise, &
                   pkpac => found%pressure,           tk => found%saturation_temperature, &
                   patac => found%technical_pressure)

            a = 0.85_dp*am                                      ! Quirk: a_c is always 0.85.
            dknom = dk7/f                                       ! (3.6)
            b = 0.52_dp + 7.2_dp*(-dknom)                       ! (4.4a), order
            ! Quirk: 0.785 stands for π/4.
            wb = g*1000*z/(0.785_dp*db**2*tp)                   ! (3.13), order
            cwkn = g/dk7                                        ! (3.10)
            dtwnom = di/(4.19_dp*cwkn)                          ! (2.2)

            ! The terminal difference at the nominal steam flow.
            tw = t1b
            x = 0.12_dp*(1 + 0.15_dp*tw)*a                      ! (4.3), order
            xa = 0.6_dp*a                                       ! (4.3a)
            if (x/a > 0.6_dp) then
                fw = (1.1_dp*wb/db**0.25_dp)**xa                ! (4.2)
            else
                fw = (1.1_dp*wb/db**0.25_dp)**x
            end if
            ft = 1 - b*sqrt(a)*(35 - tw)**2/1000                ! (4.4). Quirk: above 45 °C too.
            if (tw > 35 .and. tw <= 45) ft = 1 + 0.002_dp*(tw - 35)  ! (4.5)
            fz = 1                                              ! Quirk: whatever Z is.
            fd = 1                                              ! full load; pkdt.f leaves out both
            heat = 4070*a*fw*ft*fz*fd                           ! (4.1)
            pokn = heat*f/(4.19_dp*g*1000)
            dtnom = dtwnom/(exp(pokn) - 1)                      ! (2.5)
            s = 0.8_dp + 0.01_dp*(-tw)                          ! (4.8), order

            ! The steam temperature and the pressure at the given steam flow.
            r = dk/dk7
            s1 = s + r
            dkgr = s*dk7
            dt = dtnom*r                                        ! (9.1)
            if (dk <= dkgr) dt = dtnom*s1/2                     ! (9.4)
            cwkr = g/dk                                         ! (3.10)
            dtw = di/(4.19_dp*cwkr)                             ! (2.2)
            tk = tw + dt + dtw                                  ! (2.1)
            patac = interp(t, pata, tk)                         ! Quirk: from a rounded table.
            pkpac = interp(t, pkpa, tk)

            ! The rest is not in the original. A fault is an operation that would have stopped the
            ! BESM-6, such as an overflow.
            found%specific_steam_load = dknom*1000
            found%water_outlet = tw + dtw
            status = maxval(fault([pkpac, patac, dkgr, found%specific_steam_load]))  ! success is 0
            if (status == success .and. heat <= 0) status = no_heat_transfer
        end associate
    end subroutine pkdt
end module surfcond_pkdt
