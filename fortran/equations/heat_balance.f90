!> Heat balance and temperature differences, sections 2 and 5.2 of the guidelines.
module heat_balance
    use, intrinsic :: iso_fortran_env, only: dp => real64
    implicit none (type, external)
    private
    public :: water_rise, mean_temperature_difference, required_area, transfer_units
    public :: terminal_difference

    real(dp), parameter, public :: water_heat_capacity = 4.19_dp  !! kJ/(kg K)

contains

    !> Heating of the water in K, equation (2.2).
    elemental function water_rise(enthalpy_drop, cooling_ratio, heat_capacity) result(rise)
        !f2py kernel
        real(dp), intent(in) :: enthalpy_drop  !! kJ/kg
        real(dp), intent(in) :: cooling_ratio  !! water flow over steam flow
        real(dp), intent(in) :: heat_capacity  !! kJ/(kg K)
        real(dp) :: rise
        rise = enthalpy_drop/(heat_capacity*cooling_ratio)
    end function water_rise

    !> Logarithmic mean in K, equation (2.4).
    elemental function mean_temperature_difference(steam, water_inlet, rise) result(difference)
        !f2py kernel
        real(dp), intent(in) :: steam, water_inlet  !! °C
        real(dp), intent(in) :: rise  !! K
        real(dp) :: difference
        difference = rise/log((steam - water_inlet)/(steam - (water_inlet + rise)))
    end function mean_temperature_difference

    !> Cooling surface in m², equation (5.1).
    elemental function required_area(steam_flow, enthalpy_drop, coefficient, difference) &
        result(area)
        !f2py kernel
        real(dp), intent(in) :: steam_flow  !! kg/s
        real(dp), intent(in) :: enthalpy_drop  !! kJ/kg
        real(dp), intent(in) :: coefficient  !! W/(m² K)
        real(dp), intent(in) :: difference  !! logarithmic mean, K
        real(dp) :: area
        area = steam_flow*1000*enthalpy_drop/(coefficient*difference)
    end function required_area

    !> n, the exponent in equation (2.5).
    elemental function transfer_units(coefficient, area, water_flow, heat_capacity) result(units)
        !f2py kernel
        real(dp), intent(in) :: coefficient  !! W/(m² K)
        real(dp), intent(in) :: area  !! m²
        real(dp), intent(in) :: water_flow  !! kg/s
        real(dp), intent(in) :: heat_capacity  !! kJ/(kg K)
        real(dp) :: units
        units = coefficient*area/(heat_capacity*water_flow*1000)
    end function transfer_units

    !> Steam temperature less water outlet temperature in K, equation (2.5).
    elemental function terminal_difference(rise, units) result(difference)
        !f2py kernel
        real(dp), intent(in) :: rise  !! K
        real(dp), intent(in) :: units
        real(dp) :: difference
        difference = rise/(exp(units) - 1)
    end function terminal_difference
end module heat_balance
