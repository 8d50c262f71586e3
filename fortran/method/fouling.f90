!> The cleanliness that explains a measured pressure: the rating, run backward.
module fouling
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    use coefficient_methods, only: cleanliness_for, coefficient_method, nominal_difference_behind
    use condensers, only: condenser
    use cooling_water, only: water_properties
    use heat_balance, only: mean_temperature_difference, required_area
    use rating, only: heat_the_water, water_side
    use saturation, only: saturation_temperature
    use surfcond_status, only: pressure_too_low, success
    use watching, only: extremes, missing, watch
    implicit none (type, external)
    private
    public :: infer_cleanliness

contains

    pure subroutine infer_cleanliness(method, water, unit, steam_flow, water_flow, water_inlet, &
                                      enthalpy_drop, pressure, implied, status, water_speed, &
                                      relative_load, implied_cleanliness)
        !f2py kernel
        type(coefficient_method), intent(in) :: method
        type(water_properties), intent(in) :: water
        type(condenser), intent(in) :: unit  !! its own cleanliness plays no part
        real(dp), intent(in), dimension(batch) :: steam_flow, water_flow  !! kg/s
        real(dp), intent(in) :: water_inlet(batch)  !! °C
        real(dp), intent(in) :: enthalpy_drop(batch)  !! kJ/kg
        real(dp), intent(in) :: pressure(batch)  !! kPa
        real(dp), intent(out) :: implied(batch)  !! NaN where no cleanliness gives that pressure
        integer, intent(out) :: status(batch)
        type(extremes), intent(inout) :: water_speed, relative_load, implied_cleanliness
        type(water_side) :: side
        real(dp), dimension(batch) :: measured, nominal, k

        call heat_the_water(water, unit, steam_flow, water_flow, water_inlet, enthalpy_drop, side)
        measured = saturation_temperature(pressure) - water_inlet - side%rise
        call nominal_difference_behind(method, water_inlet, side%rise, side%relative_load, &
                                       pressure, measured, nominal)
        nominal = min(nominal, measured/side%relative_load)
        k = mean_temperature_difference(side%nominal_rise + nominal, 0.0_dp, side%nominal_rise)
        ! Coefficient and area enter equation (5.1) alike, so it yields either.
        k = required_area(unit%nominal_steam_flow, enthalpy_drop, unit%area, k)
        k = merge(k, 0.0_dp, nominal > 0)
        call cleanliness_for(method, unit, side%speed, water_inlet, side%rise, k, implied)
        status = merge(success, pressure_too_low, implied > 0)
        implied = merge(implied, missing, implied > 0)
        call watch(water_speed, side%speed)
        call watch(relative_load, side%relative_load)
        call watch(implied_cleanliness, implied)
    end subroutine infer_cleanliness
end module fouling
