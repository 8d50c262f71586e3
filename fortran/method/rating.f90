!> The pressure in a given condenser, section 9 of the guidelines.
!> The work is done on arrays, one short statement after another: in a single loop each point
!> would wait on its own long chain of divisions, which takes twice the time.
module rating
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use heat_balance, only: part_load_difference, terminal_difference, transfer_units, &
                            water_heat_capacity, water_rise
    use heat_transfer, only: boundary_share, capped_exponent, coefficient, &
                             cold_water_coefficient, pass_factor, speed_term, temperature_factor
    use saturation, only: saturation_pressure
    use tube_geometry, only: pi, specific_load, water_speed
    implicit none (type, external)
    private
    public :: condenser, operating_point, rate, rate_many, nominal_coefficients

    !> The order of the components is that of the fields of surfcond.Condenser.
    type :: condenser
        sequence
        real(dp) :: area, tube_count, inner_diameter, passes, cleanliness, nominal_steam_flow
        real(dp) :: enhancement
    end type condenser

    !> The order of the components is that of the fields of surfcond.Rating.
    type :: operating_point
        sequence
        real(dp) :: pressure, saturation_temperature, terminal_difference, water_outlet
        real(dp) :: coefficient
    end type operating_point

contains

    !> Section 4.2 as its text has it, at the nominal steam flow.
    pure subroutine nominal_coefficients(unit, n, water_flow, water_inlet, k)
        type(condenser), intent(in) :: unit
        integer, intent(in) :: n
        real(dp), intent(in) :: water_flow(n)  !! kg/s
        real(dp), intent(in) :: water_inlet(n)  !! °C
        real(dp), intent(out) :: k(n)  !! W/(m² K)
        real(dp) :: speed_per_flow, cold_water

        speed_per_flow = water_speed(1.0_dp, unit%passes, unit%inner_diameter, unit%tube_count, &
                                     pi/4)
        cold_water = cold_water_coefficient(specific_load(unit%nominal_steam_flow, unit%area), &
                                            in_kilograms=.false.)
        k = log(speed_term(speed_per_flow, unit%inner_diameter)*water_flow)
        k = capped_exponent(unit%cleanliness, water_inlet)*k
        k = exp(k)
        k = unit%enhancement*coefficient( &
            unit%cleanliness, k, temperature_factor(cold_water, unit%cleanliness, water_inlet), &
            pass_factor(unit%passes, water_inlet))
    end subroutine nominal_coefficients

    pure subroutine rate_many(unit, n, steam_flow, water_flow, water_inlet, enthalpy_drop, &
                              pressure, temperature, difference, water_outlet, k)
        type(condenser), intent(in) :: unit
        integer, intent(in) :: n
        real(dp), intent(in) :: steam_flow(n), water_flow(n)  !! kg/s
        real(dp), intent(in) :: water_inlet(n)  !! °C
        real(dp), intent(in) :: enthalpy_drop(n)  !! kJ/kg
        !> The components of operating_point.
        real(dp), intent(out) :: pressure(n), temperature(n), difference(n), water_outlet(n), k(n)
        real(dp) :: rise_per_flow(n), units(n)

        call nominal_coefficients(unit, n, water_flow, water_inlet, k)
        units = transfer_units(k, unit%area, water_flow, water_heat_capacity)
        ! The rise is proportional to the steam flow, so one division serves both loads.
        rise_per_flow = water_rise(enthalpy_drop, water_flow, water_heat_capacity)
        water_outlet = water_inlet + rise_per_flow*steam_flow
        difference = terminal_difference(rise_per_flow*unit%nominal_steam_flow, units)
        difference = part_load_difference(difference, steam_flow, unit%nominal_steam_flow, &
                                          boundary_share(water_inlet))
        temperature = water_outlet + difference
        pressure = saturation_pressure(temperature)
    end subroutine rate_many

    pure function rate(unit, steam_flow, water_flow, water_inlet, enthalpy_drop) result(point)
        type(condenser), intent(in) :: unit
        real(dp), intent(in) :: steam_flow, water_flow, water_inlet, enthalpy_drop
        type(operating_point) :: point
        real(dp) :: found(5)

        call rate_many(unit, 1, [steam_flow], [water_flow], [water_inlet], [enthalpy_drop], &
                       found(1:1), found(2:2), found(3:3), found(4:4), found(5:5))
        point = transfer(found, point)
    end function rate
end module rating
