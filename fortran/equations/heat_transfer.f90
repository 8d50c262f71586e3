!> The heat-transfer coefficient, section 4 of the guidelines.
!> Here and in the other shared modules, brackets give the order of the 1973 compiler: it takes
!> the first factor that needs computing before the plain ones, a - b*c as a + b*(-c), and
!> a - b/c as a + (-b)/c.
!> For the BESM-6 an equation is compiled for a batch of points, so it chooses by merge, not by if.
module heat_transfer
    ! allow(use-all)
    use surfcond_arithmetic
    implicit none (type, external)
    private
    public :: coefficient, speed_term, speed_exponent, exponent_limit, power, cold_water_coefficient
    public :: temperature_factor, cold_water_factor, pass_factor, mirrored_pass_factor
    public :: bracketed_pass_factor, boundary_share, load_factor, fourth_root

    real(dp), parameter, public :: exponent_cap = 0.6_dp  !! on x, per unit of cleanliness
    real(dp), parameter, public :: b_at_no_load = 0.52_dp, b_per_load = 0.0072_dp  !! in (4.4a)

contains

    !> In W/(m² K), equation (4.1) at full load, from the cleanliness and three factors.
    elemental function coefficient(cleanliness, speed, temperature, passes) result(k)
        type(number), intent(in) :: cleanliness, speed, temperature, passes
        type(number) :: k
        k = (((4070.0_dp*cleanliness)*speed)*temperature)*passes
    end function coefficient

    !> The base of the power in equation (4.2).
    elemental function speed_term(water_speed, root_of_bore) result(term)
        type(number), intent(in) :: water_speed  !! m/s
        type(number), intent(in) :: root_of_bore  !! the fourth root of the bore in mm
        type(number) :: term
        term = (1.1_dp*water_speed)/root_of_bore
    end function speed_term

    !> x, equation (4.3).
    elemental function speed_exponent(cleanliness, water_inlet) result(x)
        type(number), intent(in) :: cleanliness
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: x
        x = (0.12_dp*(1.0_dp + 0.15_dp*water_inlet))*cleanliness
    end function speed_exponent

    !> The most that x may be, equation (4.3a).
    elemental function exponent_limit(cleanliness) result(x)
        type(number), intent(in) :: cleanliness
        type(number) :: x
        x = exponent_cap*cleanliness
    end function exponent_limit

    !> As the BESM-6 formed base**index.
    elemental function power(base, index) result(raised)
        type(number), intent(in) :: base, index
        type(number) :: raised
        raised = exp(index*log(base))
    end function power

    !> The machine raised to the power 0.25; in double precision two roots are as exact, and faster.
    elemental function fourth_root(x) result(root)
        type(number), intent(in) :: x
        type(number) :: root, quarter
        if (is_machine) then
            quarter = constant(0.25_dp)
            root = power(x, quarter)
        else
            root = sqrt(sqrt(x))
        end if
    end function fourth_root

    !> b, equation (4.4a).
    elemental function cold_water_coefficient(specific_load, in_kilograms) result(coefficient)
        type(number), intent(in) :: specific_load  !! nominal, g/(m² s)
        logical, intent(in) :: in_kilograms  !! kg/(m² s) instead, which rounds differently
        type(number) :: coefficient
        coefficient = b_at_no_load + merge(7.2_dp, b_per_load, in_kilograms)*(-specific_load)
    end function cold_water_coefficient

    !> Equation (4.4) up to 35 °C, (4.5) above.
    elemental function temperature_factor(cold_water, water_inlet) result(factor)
        type(number), intent(in) :: cold_water  !! b times the root of the cleanliness
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor
        factor = merge(cold_water_factor(cold_water, water_inlet), &
                       1.0_dp + 0.002_dp*(water_inlet - 35.0_dp), water_inlet <= 35.0_dp)
    end function temperature_factor

    !> Equation (4.4) at any temperature.
    elemental function cold_water_factor(cold_water, water_inlet) result(factor)
        type(number), intent(in) :: cold_water  !! b times the root of the cleanliness
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor, below
        below = 35.0_dp - water_inlet
        factor = 1.0_dp - (cold_water*(below*below))/1000.0_dp
    end function cold_water_factor

    !> Factor for the number of water passes, equation (4.6).
    elemental function pass_factor(passes, water_inlet) result(factor)
        type(number), intent(in) :: passes
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor
        factor = 1.0_dp + ((passes - 2.0_dp)*(1.0_dp + (-water_inlet)/45.0_dp))/15.0_dp
    end function pass_factor

    !> Equation (4.6) with both signs turned, as CONB2 has it for its second section.
    elemental function mirrored_pass_factor(passes, water_inlet) result(factor)
        type(number), intent(in) :: passes
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor
        factor = 1.0_dp - ((2.0_dp - passes)*(1.0_dp + (-water_inlet)/45.0_dp))/15.0_dp
    end function mirrored_pass_factor

    !> Equation (4.6) with t/45 in brackets, as PKDT2 has it for its second section.
    !> The machine's -(t/45) is not always its (-t)/45.
    elemental function bracketed_pass_factor(passes, water_inlet) result(factor)
        type(number), intent(in) :: passes
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor
        factor = 1.0_dp + ((passes - 2.0_dp)*(1.0_dp - water_inlet/45.0_dp))/15.0_dp
    end function bracketed_pass_factor

    !> s, the boundary load as a share of the nominal one, equation (4.8).
    elemental function boundary_share(water_inlet) result(share)
        !f2py kernel
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: share
        share = 0.8_dp + 0.01_dp*(-water_inlet)
    end function boundary_share

    !> Factor for a low steam load, equation (4.7). Illegible in the scan; this is Berman's form.
    elemental function load_factor(relative_load, water_inlet) result(factor)
        type(number), intent(in) :: relative_load  !! steam flow over nominal steam flow
        type(number), intent(in) :: water_inlet  !! °C
        type(number) :: factor, ratio
        ratio = relative_load/boundary_share(water_inlet)
        factor = merge(constant(1.0_dp), ratio*(2.0_dp - ratio), &
                       boundary_share(water_inlet) <= relative_load)
    end function load_factor
end module heat_transfer
