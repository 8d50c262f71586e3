!> The heat-transfer coefficient, section 4 of the guidelines.
!> The equations choose by merge, not by if, so that a loop over them vectorises.
module heat_transfer
    use, intrinsic :: iso_fortran_env, only: dp => real64
    implicit none (type, external)
    private
    public :: coefficient, speed_term, speed_exponent, exponent_limit, cold_water_coefficient
    public :: temperature_factor, cold_water_factor, pass_factor, boundary_share, load_factor

    real(dp), parameter, public :: b_at_no_load = 0.52_dp, b_per_load = 0.0072_dp  !! in (4.4a)

contains

    !> In W/(m² K), equation (4.1) at full load, from the cleanliness and three factors.
    elemental function coefficient(cleanliness, speed, temperature, passes) result(k)
        real(dp), intent(in) :: cleanliness, speed, temperature, passes
        real(dp) :: k
        k = 4070*cleanliness*speed*temperature*passes
    end function coefficient

    !> The base of the power in equation (4.2).
    elemental function speed_term(water_speed, inner_diameter) result(term)
        real(dp), intent(in) :: water_speed  !! m/s
        real(dp), intent(in) :: inner_diameter  !! mm
        real(dp) :: term
        term = 1.1_dp*water_speed/sqrt(sqrt(inner_diameter))
    end function speed_term

    !> x, equation (4.3).
    elemental function speed_exponent(cleanliness, water_inlet) result(x)
        real(dp), intent(in) :: cleanliness
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp) :: x
        x = 0.12_dp*(1 + 0.15_dp*water_inlet)*cleanliness
    end function speed_exponent

    !> The most that x may be, equation (4.3a).
    elemental function exponent_limit(cleanliness) result(x)
        real(dp), intent(in) :: cleanliness
        real(dp) :: x
        x = 0.6_dp*cleanliness
    end function exponent_limit

    !> b, equation (4.4a).
    elemental function cold_water_coefficient(specific_load) result(b)
        real(dp), intent(in) :: specific_load  !! nominal, g/(m² s)
        real(dp) :: b
        b = b_at_no_load - b_per_load*specific_load
    end function cold_water_coefficient

    !> Equation (4.4) up to 35 °C, (4.5) above.
    elemental function temperature_factor(cold_water, water_inlet) result(factor)
        real(dp), intent(in) :: cold_water  !! b times the root of the cleanliness
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp) :: factor
        factor = merge(cold_water_factor(cold_water, water_inlet), &
                       1 + 0.002_dp*(water_inlet - 35), water_inlet <= 35)
    end function temperature_factor

    !> Equation (4.4) at any temperature.
    elemental function cold_water_factor(cold_water, water_inlet) result(factor)
        real(dp), intent(in) :: cold_water  !! b times the root of the cleanliness
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp) :: factor
        factor = 1 - cold_water*(35 - water_inlet)**2/1000
    end function cold_water_factor

    !> Factor for the number of water passes, equation (4.6).
    elemental function pass_factor(passes, water_inlet) result(factor)
        real(dp), intent(in) :: passes
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp) :: factor
        factor = 1 + (passes - 2)*(1 - water_inlet/45)/15
    end function pass_factor

    !> s, the boundary load as a share of the nominal one, equation (4.8).
    elemental function boundary_share(water_inlet) result(share)
        !f2py kernel
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp) :: share
        share = 0.8_dp - 0.01_dp*water_inlet
    end function boundary_share

    !> Factor for a low steam load, equation (4.7). Illegible in the scan; this is Berman's form.
    elemental function load_factor(relative_load, water_inlet) result(factor)
        real(dp), intent(in) :: relative_load  !! steam flow over nominal steam flow
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp) :: factor, ratio
        ratio = relative_load/boundary_share(water_inlet)
        factor = merge(1.0_dp, ratio*(2 - ratio), boundary_share(water_inlet) <= relative_load)
    end function load_factor
end module heat_transfer
