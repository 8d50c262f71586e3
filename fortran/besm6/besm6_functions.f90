!> SQRT, ALOG and EXP as the emulated machine has them: the host's result, rounded to nearest.
module besm6_functions
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use besm6_number, only: besm6, faulty, largest, negate, rounded_to_nearest, to_double
    use status_codes, only: outside_domain, overflow, success
    implicit none (type, external)
    private
    public :: square_root, logarithm, exponential, magnitude

contains

    elemental function square_root(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        x = faulty(outside_domain)
        if (a%mantissa >= 0) x = rounded_to_nearest(sqrt(to_double(a)))
        if (a%fault /= success) x = a
    end function square_root

    elemental function logarithm(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        x = faulty(outside_domain)
        if (a%mantissa > 0) x = rounded_to_nearest(log(to_double(a)))
        if (a%fault /= success) x = a
    end function logarithm

    !> Stays at the largest number for as long as the host's own result is finite.
    elemental function exponential(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        x = faulty(overflow)
        if (to_double(a) < log(huge(1.0_dp))) then
            x = rounded_to_nearest(exp(to_double(a)))
            if (x%fault == overflow) x = largest
        end if
        if (a%fault /= success) x = a
    end function exponential

    elemental function magnitude(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        x = a
        if (a%mantissa < 0) x = negate(a)
    end function magnitude
end module besm6_functions
