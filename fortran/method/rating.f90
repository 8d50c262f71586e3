!> The pressure in a given condenser, section 9 of the guidelines.
module rating
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use heat_balance, only: part_load_difference, terminal_difference, transfer_units, &
                            water_heat_capacity, water_rise
    use heat_transfer, only: boundary_share, coefficient_terms, cold_water_coefficient, &
                             combine_terms, pass_factor, temperature_factor
    use saturation, only: saturation_pressure
    use tube_geometry, only: pi, specific_load, water_speed
    implicit none (type, external)
    private
    public :: condenser, operating_point, rate, method_terms, nominal_coefficient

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

    !> Section 4.2 as its text has it, with no quirk.
    elemental function method_terms(cleanliness, speed, bore, passes, load, water_inlet) &
        result(terms)
        real(dp), intent(in) :: cleanliness, passes
        real(dp), intent(in) :: speed  !! m/s
        real(dp), intent(in) :: bore  !! mm
        real(dp), intent(in) :: load  !! nominal, g/(m² s)
        real(dp), intent(in) :: water_inlet  !! °C
        type(coefficient_terms) :: terms
        real(dp) :: cold_water

        cold_water = cold_water_coefficient(load, in_kilograms=.false.)
        terms = combine_terms(cleanliness, speed, bore, water_inlet, cold_water, &
                              temperature_factor(cold_water, cleanliness, water_inlet), &
                              pass_factor(passes, water_inlet))
    end function method_terms

    !> In W/(m² K), at the nominal steam flow.
    elemental function nominal_coefficient(unit, water_flow, water_inlet) result(coefficient)
        type(condenser), intent(in) :: unit
        real(dp), intent(in) :: water_flow  !! kg/s
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp) :: coefficient, speed
        type(coefficient_terms) :: terms

        speed = water_speed(water_flow, unit%passes, unit%inner_diameter, unit%tube_count, pi/4)
        terms = method_terms(unit%cleanliness, speed, unit%inner_diameter, unit%passes, &
                             specific_load(unit%nominal_steam_flow, unit%area), water_inlet)
        coefficient = unit%enhancement*terms%coefficient
    end function nominal_coefficient

    elemental function rate(unit, steam_flow, water_flow, water_inlet, enthalpy_drop) result(point)
        type(condenser), intent(in) :: unit
        real(dp), intent(in) :: steam_flow, water_flow  !! kg/s
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp), intent(in) :: enthalpy_drop  !! kJ/kg
        type(operating_point) :: point
        real(dp) :: rise_per_flow, units, nominal

        ! The rise is proportional to the steam flow, so one division serves both loads.
        rise_per_flow = water_rise(enthalpy_drop, water_flow, water_heat_capacity)
        point%coefficient = nominal_coefficient(unit, water_flow, water_inlet)
        units = transfer_units(point%coefficient, unit%area, water_flow, water_heat_capacity)
        nominal = terminal_difference(rise_per_flow*unit%nominal_steam_flow, units)
        point%terminal_difference = part_load_difference( &
            nominal, steam_flow, unit%nominal_steam_flow, boundary_share(water_inlet))
        point%water_outlet = water_inlet + rise_per_flow*steam_flow
        point%saturation_temperature = point%water_outlet + point%terminal_difference
        point%pressure = saturation_pressure(point%saturation_temperature)
    end function rate
end module rating
