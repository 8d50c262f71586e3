!> The coefficient of section 4 with each of its factors, as the programs and the form show them.
module coefficient_factors
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    use heat_transfer, only: coefficient, cold_water_coefficient, exponent_limit, speed_exponent, &
                             speed_term, temperature_factor
    implicit none (type, external)
    private
    public :: factors, set_speed_factor, set_temperature_factor, multiply_factors

    type :: factors
        real(dp), dimension(batch) :: cleanliness, speed_exponent, speed_exponent_limit
        real(dp), dimension(batch) :: speed_factor, cold_water_coefficient, temperature_factor
        real(dp), dimension(batch) :: pass_factor, load_factor
        real(dp) :: heat_transfer_coefficient(batch)  !! W/(m² K)
    end type factors

contains

    !> Equations (4.2) and (4.3).
    pure subroutine set_speed_factor(terms, cleanliness, water_speed, inner_diameter, water_inlet)
        type(factors), intent(inout) :: terms
        real(dp), intent(in) :: cleanliness(batch)
        real(dp), intent(in) :: water_speed(batch)  !! m/s
        real(dp), intent(in) :: inner_diameter(batch)  !! mm
        real(dp), intent(in) :: water_inlet(batch)  !! °C

        terms%cleanliness = cleanliness
        terms%speed_exponent = speed_exponent(cleanliness, water_inlet)
        terms%speed_exponent_limit = exponent_limit(cleanliness)
        ! The power as exp and log, which together take less time.
        terms%speed_factor = exp(min(terms%speed_exponent, terms%speed_exponent_limit) &
                                 *log(speed_term(water_speed, inner_diameter)))
    end subroutine set_speed_factor

    !> Equations (4.4) and (4.5), once the cleanliness is set.
    pure subroutine set_temperature_factor(terms, specific_load, water_inlet)
        type(factors), intent(inout) :: terms
        real(dp), intent(in) :: specific_load(batch)  !! g/(m² s)
        real(dp), intent(in) :: water_inlet(batch)  !! °C
        real(dp) :: cold_water(batch)

        terms%cold_water_coefficient = cold_water_coefficient(specific_load)
        cold_water = terms%cold_water_coefficient*sqrt(terms%cleanliness)
        terms%temperature_factor = temperature_factor(cold_water, water_inlet)
    end subroutine set_temperature_factor

    !> Equation (4.1) at full load, once the other factors are set.
    pure subroutine multiply_factors(terms)
        type(factors), intent(inout) :: terms
        terms%load_factor = 1
        terms%heat_transfer_coefficient = coefficient(terms%cleanliness, terms%speed_factor, &
                                                      terms%temperature_factor, terms%pass_factor)
    end subroutine multiply_factors
end module coefficient_factors
