!> The cleanliness that explains a measured pressure: the rating, run backwards.
module fouling
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use heat_balance, only: mean_temperature_difference, part_load_difference, required_area, &
                            water_heat_capacity, water_rise
    use heat_transfer, only: boundary_share
    use rating, only: condenser, nominal_coefficients
    use saturation, only: saturation_temperature
    use status_codes, only: pressure_too_low, success
    implicit none (type, external)
    private
    public :: infer_cleanliness

    integer, parameter :: most_steps = 60
    real(dp), parameter :: tolerance = 1.0e-13_dp  !! relative, on the coefficient

contains

    pure subroutine infer_cleanliness(unit, steam_flow, water_flow, water_inlet, enthalpy_drop, &
                                      pressure, cleanliness, status)
        type(condenser), intent(in) :: unit  !! its own cleanliness is ignored
        real(dp), intent(in) :: steam_flow, water_flow  !! kg/s
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp), intent(in) :: enthalpy_drop  !! kJ/kg
        real(dp), intent(in) :: pressure  !! kPa
        real(dp), intent(out) :: cleanliness
        integer, intent(out) :: status
        real(dp) :: measured, nominal, nominal_rise, mean_difference, coefficient

        cleanliness = 0
        status = pressure_too_low
        measured = saturation_temperature(pressure) - water_inlet &
                   - water_rise(enthalpy_drop, water_flow/steam_flow, water_heat_capacity)
        if (.not. measured > 0) return

        nominal = measured/part_load_difference(1.0_dp, steam_flow, unit%nominal_steam_flow, &
                                                boundary_share(water_inlet))
        nominal_rise = water_rise(enthalpy_drop, water_flow/unit%nominal_steam_flow, &
                                  water_heat_capacity)
        mean_difference = mean_temperature_difference(nominal_rise + nominal, 0.0_dp, nominal_rise)
        ! Coefficient and area enter equation (5.1) alike, so it yields either.
        coefficient = required_area(unit%nominal_steam_flow, enthalpy_drop, unit%area, &
                                    mean_difference)
        call match_coefficient(unit, water_flow, water_inlet, coefficient, cleanliness, status)
    end subroutine infer_cleanliness

    !> Secant steps on logarithms, from below: with cold or slow water the coefficient peaks near
    !> a cleanliness of 1 and falls again, and only the rising side is physical.
    pure subroutine match_coefficient(unit, water_flow, water_inlet, wanted, cleanliness, status)
        type(condenser), intent(in) :: unit
        real(dp), intent(in) :: water_flow, water_inlet, wanted
        real(dp), intent(out) :: cleanliness
        integer, intent(out) :: status
        type(condenser) :: trial
        real(dp) :: shortfall, previous, slope, stride, coefficient(1)
        integer :: step

        trial = unit
        trial%cleanliness = 0.05_dp
        status = pressure_too_low
        slope = 1
        shortfall = 0
        stride = 0
        do step = 1, most_steps
            cleanliness = trial%cleanliness
            previous = shortfall
            call nominal_coefficients(trial, 1, [water_flow], [water_inlet], coefficient)
            shortfall = log(wanted/coefficient(1))
            if (abs(shortfall) <= tolerance) then
                status = success
                return
            end if
            if (step > 1) slope = (previous - shortfall)/stride
            if (.not. slope > 0) return
            stride = shortfall/slope
            trial%cleanliness = cleanliness*exp(stride)
        end do
    end subroutine match_coefficient
end module fouling
