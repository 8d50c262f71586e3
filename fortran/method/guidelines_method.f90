!> The guidelines as their text has them, with no quirk: sections 4.2 and 9.3.
module guidelines_method
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    use coefficient_factors, only: factors, multiply_factors, set_speed_factor, &
                                   set_temperature_factor
    use condensers, only: condenser
    use heat_transfer, only: boundary_share, coefficient, exponent_limit, load_factor, &
                             pass_factor, speed_exponent, temperature_factor
    implicit none (type, external)
    private
    public :: guidelines_factors, guidelines_coefficient, guidelines_cleanliness, part_load_share

    integer, parameter :: most_steps = 60
    real(dp), parameter :: first_cleanliness = 0.05_dp
    !> A secant step of this relative size leaves an error of about 1e-14.
    real(dp), parameter :: last_step = 1.0e-9_dp

contains

    pure subroutine guidelines_factors(cleanliness, water_speed, inner_diameter, passes, &
                                       specific_steam_load, water_inlet, relative_load, found)
        !f2py kernel
        real(dp), intent(in), dimension(batch) :: cleanliness, passes
        real(dp), intent(in) :: water_speed(batch)  !! m/s
        real(dp), intent(in) :: inner_diameter(batch)  !! mm
        real(dp), intent(in) :: specific_steam_load(batch)  !! nominal, g/(m² s)
        real(dp), intent(in) :: water_inlet(batch)  !! °C
        real(dp), intent(in) :: relative_load(batch)  !! steam flow over nominal steam flow
        type(factors), intent(out) :: found

        call set_speed_factor(found, cleanliness, water_speed, inner_diameter, water_inlet)
        call set_temperature_factor(found, specific_steam_load, water_inlet)
        found%pass_factor = pass_factor(passes, water_inlet)
        call multiply_factors(found)
        found%load_factor = load_factor(relative_load, water_inlet)
        found%heat_transfer_coefficient = found%heat_transfer_coefficient*found%load_factor
    end subroutine guidelines_factors

    !> k at the nominal steam flow.
    pure subroutine guidelines_coefficient(unit, water_speed, water_inlet, k)
        type(condenser), intent(in) :: unit
        real(dp), intent(in) :: water_speed(batch)  !! m/s
        real(dp), intent(in) :: water_inlet(batch)  !! °C
        real(dp), intent(out) :: k(batch)  !! W/(m² K)
        real(dp) :: logarithm(batch)

        logarithm = log(unit%speed_term_per_speed*water_speed)
        call at_cleanliness(unit, unit%cleanliness, unit%root_of_cleanliness, logarithm, &
                            water_inlet, k)
    end subroutine guidelines_coefficient

    pure subroutine at_cleanliness(unit, cleanliness, root, logarithm, water_inlet, k)
        type(condenser), intent(in) :: unit
        real(dp), intent(in), dimension(batch) :: cleanliness, root  !! a, and its square root
        real(dp), intent(in) :: logarithm(batch)  !! of the base of equation (4.2)
        real(dp), intent(in) :: water_inlet(batch)
        real(dp), intent(out) :: k(batch)
        real(dp) :: speed_factor(batch)

        speed_factor = logarithm &
                       *min(speed_exponent(cleanliness, water_inlet), exponent_limit(cleanliness))
        speed_factor = exp(speed_factor)
        k = unit%enhancement*coefficient( &
            cleanliness, speed_factor, &
            temperature_factor(unit%cold_water_coefficient*root, water_inlet), &
            pass_factor(unit%passes, water_inlet))
    end subroutine at_cleanliness

    !> The cleanliness that gives the wanted k; 0 if none does. Secant steps from below: with cold
    !> or slow water k peaks near a cleanliness of 1, and only the rising side is physical.
    pure subroutine guidelines_cleanliness(unit, water_speed, water_inlet, wanted, cleanliness)
        type(condenser), intent(in) :: unit
        real(dp), intent(in), dimension(batch) :: water_speed, water_inlet, wanted
        real(dp), intent(out) :: cleanliness(batch)
        real(dp), dimension(batch) :: logarithm, root, k, earlier_k, stride, run_per_rise
        integer :: step

        logarithm = log(unit%speed_term_per_speed*water_speed)
        stride = merge(first_cleanliness, 0.0_dp, wanted > 0)  ! 0 once a point is done
        cleanliness = stride
        k = 0
        do step = 1, most_steps
            earlier_k = k
            root = sqrt(cleanliness)
            call at_cleanliness(unit, cleanliness, root, logarithm, water_inlet, k)
            run_per_rise = stride/(k - earlier_k)
            cleanliness = merge(cleanliness, 0.0_dp, run_per_rise > 0 .or. stride == 0)
            stride = (wanted - k)*run_per_rise
            stride = merge(stride, 0.0_dp, run_per_rise > 0)
            cleanliness = cleanliness + stride
            stride = merge(stride, 0.0_dp, abs(stride) > last_step*cleanliness)
            if (count(stride /= 0) == 0) return
        end do
        cleanliness = merge(cleanliness, 0.0_dp, stride == 0)
    end subroutine guidelines_cleanliness

    !> The terminal difference over its nominal value below the boundary load, equation (9.3).
    !> With j = 2 this is equation (9.4).
    elemental function part_load_share(relative_load, water_inlet, one_over_j) result(share)
        real(dp), intent(in) :: relative_load  !! steam flow over nominal steam flow
        real(dp), intent(in) :: water_inlet  !! °C
        real(dp), intent(in) :: one_over_j
        real(dp) :: share
        share = relative_load + (boundary_share(water_inlet) - relative_load)*one_over_j
    end function part_load_share
end module guidelines_method
