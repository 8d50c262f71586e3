!> The heat-transfer coefficient, section 4 of the guidelines.
!> Here and in the other shared modules, brackets give the order of the 1973 compiler: it takes
!> the first factor that needs computing before the plain ones, and a - b*c as a + b*(-c).
module heat_transfer
    ! allow(use-all)
    use arithmetic
    implicit none (type, external)
    private
    public :: coefficient_terms, combine_terms, cold_water_coefficient, temperature_factor
    public :: cold_water_factor, pass_factor, mirrored_pass_factor, boundary_share, method_terms
    public :: coefficient, speed_term, capped_exponent, power

    real(dp), parameter :: exponent_cap = 0.6_dp  !! on x, per unit of cleanliness

    !> The order of the components is that of the fields of surfcond.Coefficient.
    type :: coefficient_terms
        sequence
        type(number) :: cleanliness, speed_exponent, speed_exponent_limit, speed_factor
        type(number) :: cold_water_coefficient, temperature_factor, pass_factor, load_factor
        type(number) :: coefficient  !! W/(m² K)
    end type coefficient_terms

contains

    !> Section 4.2 as its text has it, with no quirk.
    elemental function method_terms(cleanliness, speed, bore, passes, load, water_inlet, &
                                    relative_load) result(terms)
        type(number), intent(in) :: cleanliness, passes
        type(number), intent(in) :: speed  !! m/s
        type(number), intent(in) :: bore  !! mm
        type(number), intent(in) :: load  !! nominal, g/(m² s)
        type(number), intent(in) :: water_inlet  !! °C
        type(number), intent(in) :: relative_load  !! steam flow over nominal steam flow
        type(coefficient_terms) :: terms
        type(number) :: cold_water

        cold_water = cold_water_coefficient(load, in_kilograms=.false.)
        terms = combine_terms(cleanliness, speed, bore, water_inlet, cold_water, &
                              temperature_factor(cold_water, cleanliness, water_inlet), &
                              pass_factor(passes, water_inlet))
        terms%load_factor = load_factor(relative_load, water_inlet)
        terms%coefficient = terms%coefficient*terms%load_factor
    end function method_terms

    !> Equations (4.1) to (4.3) at full load. The programs differ in the other factors.
    elemental function combine_terms(cleanliness, water_speed, inner_diameter, water_inlet, &
                                     cold_water, temperature, passes) result(terms)
        type(number), intent(in) :: cleanliness
        type(number), intent(in) :: water_speed  !! m/s
        type(number), intent(in) :: inner_diameter  !! mm
        type(number), intent(in) :: water_inlet  !! °C
        type(number), intent(in) :: cold_water  !! b of equation (4.4a)
        type(number), intent(in) :: temperature  !! the factor of equation (4.4) or (4.5)
        type(number), intent(in) :: passes  !! the factor of equation (4.6)
        type(coefficient_terms) :: terms

        terms%cleanliness = cleanliness
        terms%speed_exponent = speed_exponent(cleanliness, water_inlet)
        terms%speed_exponent_limit = exponent_cap*cleanliness
        terms%speed_factor = power(speed_term(water_speed, inner_diameter), &
                                   capped_exponent(cleanliness, water_inlet))
        terms%cold_water_coefficient = cold_water
        terms%temperature_factor = temperature
        terms%pass_factor = passes
        terms%load_factor = constant(1.0_dp)
        terms%coefficient = coefficient(cleanliness, terms%speed_factor, temperature, passes)
    end function combine_terms

    !> In W/(m² K), equation (4.1) at full load, from the cleanliness and three factors.
    elemental function coefficient(cleanliness, speed, temperature, passes) result(k)
        type(number), intent(in) :: cleanliness, speed, temperature, passes
        type(number) :: k
        k = (((4070.0_dp*cleanliness)*speed)*temperature)*passes
    end function coefficient

    !> The base of the power in equation (4.2).
    elemental function speed_term(water_speed, inner_diameter) result(term)
        type(number), intent(in) :: water_speed  !! m/s
        type(number), intent(in) :: inner_diameter  !! mm
        type(number) :: term
        term = (1.1_dp*water_speed)/power(inner_diameter, constant(0.25_dp))
    end function speed_term

    !> x, equation (4.3).
    elemental function speed_exponent(cleanliness, water_inlet) result(x)
        type(number), intent(in) :: cleanliness
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: x
        x = (0.12_dp*(1.0_dp + 0.15_dp*water_inlet))*cleanliness
    end function speed_exponent

    !> x with the limit of equation (4.3a).
    elemental function capped_exponent(cleanliness, water_inlet) result(x)
        type(number), intent(in) :: cleanliness
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: x
        x = speed_exponent(cleanliness, water_inlet)
        if (.not. x/cleanliness <= exponent_cap) x = exponent_cap*cleanliness
    end function capped_exponent

    !> As the BESM-6 formed base**index.
    elemental function power(base, index) result(raised)
        type(number), intent(in) :: base, index
        type(number) :: raised
        raised = exp(index*log(base))
    end function power

    !> b, equation (4.4a).
    elemental function cold_water_coefficient(specific_load, in_kilograms) result(coefficient)
        type(number), intent(in) :: specific_load  !! nominal, g/(m² s)
        logical, intent(in) :: in_kilograms  !! kg/(m² s) instead, which rounds differently
        type(number) :: coefficient
        coefficient = 0.52_dp + merge(7.2_dp, 0.0072_dp, in_kilograms)*(-specific_load)
    end function cold_water_coefficient

    !> Equation (4.4) up to 35 °C, (4.5) above.
    elemental function temperature_factor(cold_water, cleanliness, water_inlet) result(factor)
        type(number), intent(in) :: cold_water  !! b of equation (4.4a)
        type(number), intent(in) :: cleanliness
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor
        factor = cold_water_factor(cold_water, cleanliness, water_inlet)
        if (.not. water_inlet <= 35.0_dp) factor = 1.0_dp + 0.002_dp*(water_inlet - 35.0_dp)
    end function temperature_factor

    !> Equation (4.4) at any temperature.
    elemental function cold_water_factor(cold_water, cleanliness, water_inlet) result(factor)
        type(number), intent(in) :: cold_water  !! b of equation (4.4a)
        type(number), intent(in) :: cleanliness
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor, below
        below = 35.0_dp - water_inlet
        factor = 1.0_dp - ((cold_water*sqrt(cleanliness))*(below*below))/1000.0_dp
    end function cold_water_factor

    !> Factor for the number of water passes, equation (4.6).
    elemental function pass_factor(passes, water_inlet) result(factor)
        type(number), intent(in) :: passes
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor
        factor = 1.0_dp + pass_term(passes - 2.0_dp, water_inlet)
    end function pass_factor

    !> Equation (4.6) with both signs turned, as CONB2 has it for its second section.
    elemental function mirrored_pass_factor(passes, water_inlet) result(factor)
        type(number), intent(in) :: passes
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor
        factor = 1.0_dp - pass_term(2.0_dp - passes, water_inlet)
    end function mirrored_pass_factor

    elemental function pass_term(extra_passes, water_inlet) result(term)
        type(number), intent(in) :: extra_passes, water_inlet
        type(number) :: term
        term = (extra_passes*(1.0_dp - water_inlet/45.0_dp))/15.0_dp
    end function pass_term

    !> s, the boundary load as a share of the nominal one, equation (4.8).
    elemental function boundary_share(water_inlet) result(share)
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: share
        share = 0.8_dp + 0.01_dp*(-water_inlet)
    end function boundary_share

    !> Factor for a low steam load, equation (4.7). Illegible in the scan; this is Berman's form.
    elemental function load_factor(relative_load, water_inlet) result(factor)
        type(number), intent(in) :: relative_load  !! steam flow over nominal steam flow
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor, ratio
        factor = constant(1.0_dp)
        if (boundary_share(water_inlet) <= relative_load) return
        ratio = relative_load/boundary_share(water_inlet)
        factor = ratio*(2.0_dp - ratio)
    end function load_factor
end module heat_transfer
