!> The coefficient of section 4 with each of its factors, as the programs and the form show them.
module coefficient_factors
    ! allow(use-all)
    use surfcond_arithmetic
    use batch_size, only: batch
    use heat_transfer, only: coefficient, cold_water_coefficient, exponent_cap, exponent_limit, &
                             fourth_root, power, speed_exponent, speed_term, temperature_factor
    implicit none (type, external)
    private
    public :: factors, set_speed_factor, set_temperature_factor, multiply_factors

    type :: factors
        type(number), dimension(batch) :: cleanliness, speed_exponent, speed_exponent_limit
        type(number), dimension(batch) :: speed_factor, cold_water_coefficient, temperature_factor
        type(number), dimension(batch) :: pass_factor, load_factor
        type(number) :: heat_transfer_coefficient(batch)  !! W/(m² K)
    end type factors

contains

    !> Equations (4.2) and (4.3).
    pure subroutine set_speed_factor(terms, cleanliness, water_speed, inner_diameter, water_inlet)
        type(factors), intent(inout) :: terms
        type(number), intent(in) :: cleanliness(batch)
        type(number), intent(in) :: water_speed(batch)  !! m/s
        type(number), intent(in) :: inner_diameter(batch)  !! mm
        type(number), intent(in) :: water_inlet(batch)  !! °C
        type(number), dimension(batch) :: x, base

        terms%cleanliness = cleanliness
        terms%speed_exponent = speed_exponent(cleanliness, water_inlet)
        terms%speed_exponent_limit = exponent_limit(cleanliness)
        x = merge(terms%speed_exponent, terms%speed_exponent_limit, &
                  terms%speed_exponent/cleanliness <= exponent_cap)
        base = speed_term(water_speed, fourth_root(inner_diameter))
        terms%speed_factor = power(base, x)
    end subroutine set_speed_factor

    !> Equations (4.4) and (4.5), once the cleanliness is set.
    pure subroutine set_temperature_factor(terms, specific_load, water_inlet, in_kilograms)
        type(factors), intent(inout) :: terms
        type(number), intent(in) :: specific_load(batch)  !! g/(m² s)
        type(number), intent(in) :: water_inlet(batch)  !! °C
        logical, intent(in) :: in_kilograms  !! the load is in kg/(m² s) instead
        type(number) :: cold_water(batch)

        terms%cold_water_coefficient = cold_water_coefficient(specific_load, in_kilograms)
        cold_water = terms%cold_water_coefficient*sqrt(terms%cleanliness)
        terms%temperature_factor = temperature_factor(cold_water, water_inlet)
    end subroutine set_temperature_factor

    !> Equation (4.1) at full load, once the other factors are set.
    pure subroutine multiply_factors(terms)
        type(factors), intent(inout) :: terms
        terms%load_factor = constant(1.0_dp)
        terms%heat_transfer_coefficient = coefficient(terms%cleanliness, terms%speed_factor, &
                                                      terms%temperature_factor, terms%pass_factor)
    end subroutine multiply_factors
end module coefficient_factors
