!> SQRT, ALOG and EXP, step for step as OS Dubna's routines of 1975 by A. I. Saltykov and
!> L. G. Kaminsky computed them; docs/besm6.md has the provenance.
module besm6_functions
    use, intrinsic :: iso_fortran_env, only: dp => real64, int64
    use besm6_number, only: add, add_to_odd, besm6, binary_exponent, constant, divide, fault, &
                            faulty, multiply, multiply_to_odd, negate, scaled, subtract, to_double
    use besm6_rounding, only: down, faithful_product, faithful_sum, mantissa_bits, odd
    use surfcond_status, only: outside_domain, overflow, success
    implicit none (type, external)
    private
    public :: square_root, logarithm, exponential, power, magnitude

    !> The routines' constants as machine words; in a polynomial the highest power comes first.
    integer(int64), parameter :: words(*) = [ &
        int(o"4053240474631772", int64), int(o"4013056205773722", int64), &
        int(o"3753056205773721", int64), int(o"4053425216624534", int64), &
        ! The square root's polynomial.
        int(o"3722726016750030", int64), int(o"4016174360527114", int64), &
        int(o"3752021367076726", int64), &
        ! The logarithm's.
        int(o"3714502240420440", int64), int(o"3716136565743216", int64), &
        int(o"3751111240046421", int64), int(o"3754631462345725", int64), &
        int(o"4012525252526026", int64), int(o"4110000000000000", int64), &
        ! The exponential's.
        int(o"3051400777605675", int64), int(o"3211740671257531", int64), &
        int(o"3352734560343024", int64), int(o"3511662430023033", int64), &
        int(o"3616153023515710", int64), int(o"3717277573756445", int64), &
        int(o"4013056205774000", int64), int(o"4050000000000000", int64)]
    !> A word is a 7-bit exponent, then a 41-bit two's-complement mantissa.
    real(dp), parameter :: stored(*) = scale( &
        real(ibits(words, 0, 40) - iand(words, 2_int64**40), dp), shiftr(words, 41) - 104)
    type(besm6), parameter :: root_two = besm6(stored(1)), ln_two = besm6(stored(2))
    type(besm6), parameter :: half_ln_two = besm6(stored(3))  !! a unit low, so that ln 1 is zero
    type(besm6), parameter :: log2_e = besm6(stored(4))
    real(dp), parameter :: root_terms(*) = stored(5:7), logarithm_terms(*) = stored(8:13)
    real(dp), parameter :: power_terms(*) = stored(14:21)

contains

    !> A parabola gives the first guess, and two of Heron's steps improve it.
    elemental function square_root(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        integer :: n, step

        if (a%value > 0) then
            n = binary_exponent(a)
            x = scaled(polynomial_to_odd(root_terms, scaled(a, -n)), shifta(n, 1))
            if (btest(n, 0)) x = multiply(x, root_two)
            do step = 1, 2
                x = scaled(add(divide(a, x), x), -1)
            end do
        else if (a%value < 0) then
            x = faulty(outside_domain)
        else
            x = a  ! zero, or a fault
        end if
    end function square_root

    !> The series of artanh, about the mantissa's geometric middle. The routine works on -a.
    elemental function logarithm(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x, opposite, numerator, denominator, ratio
        integer :: n

        opposite = negate(a)
        if (fault(opposite) /= success) then
            x = opposite
        else if (opposite%value >= 0) then  ! -2**-65 underflows to zero, so 2**-65 is refused too
            x = faulty(outside_domain)
        else
            n = binary_exponent(opposite)
            denominator = add_to_odd(scaled(opposite, -n), negate(scaled(root_two, -1)))
            numerator = add_to_odd(denominator, root_two)
            ratio = divide(numerator, denominator)
            x = multiply(polynomial(logarithm_terms, multiply_to_odd(ratio, ratio)), ratio)
            x = add(multiply(constant(real(n, dp)), ln_two), subtract(x, half_ln_two))
        end if
    end function logarithm

    !> 2**t for t = a log2(e). A polynomial gives 2**(half of t's fraction), which is squared, and
    !> t's whole part goes into the exponent.
    elemental function exponential(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x, t, half_fraction
        integer(int64) :: fixed_point

        t = multiply_to_odd(a, log2_e)
        if (fault(t) /= success) then
            x = t
        else if (t%value >= 63) then
            x = faulty(overflow)
        else if (t%value < -64) then
            x%value = 0
        else
            fixed_point = floor(t%value*2.0_dp**mantissa_bits, int64)
            half_fraction%value = ibits(fixed_point, 0, mantissa_bits)/2.0_dp**(mantissa_bits + 1)
            x = polynomial_to_odd(power_terms, half_fraction)
            x = scaled(multiply_to_odd(x, x), int(shifta(fixed_point, mantissa_bits)))
        end if
    end function exponential

    !> a**b for a REAL b.
    elemental function power(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = exponential(multiply(b, logarithm(a)))
    end function power

    elemental function magnitude(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        x = a
        if (to_double(a) < 0) x = negate(a)
    end function magnitude

    !> Horner's rule. The terms keep every step in range, so only the rounding is needed.
    pure function polynomial(terms, at) result(x)
        real(dp), intent(in) :: terms(:)
        type(besm6), intent(in) :: at
        type(besm6) :: x
        integer :: term

        x%value = terms(1)
        do term = 2, size(terms)
            x%value = down(faithful_sum(down(faithful_product(x%value, at%value)), terms(term)))
        end do
    end function polynomial

    pure function polynomial_to_odd(terms, at) result(x)
        real(dp), intent(in) :: terms(:)
        type(besm6), intent(in) :: at
        type(besm6) :: x
        integer :: term

        x%value = terms(1)
        do term = 2, size(terms)
            x%value = odd(faithful_sum(odd(faithful_product(x%value, at%value)), terms(term)))
        end do
    end function polynomial_to_odd
end module besm6_functions
