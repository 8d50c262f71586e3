!> What the shared source needs of a number type, for the BESM-6.
!> A real64 operand stands for a constant in the program's text. Division, and with it sqrt and
!> log, takes arrays only.
module surfcond_arithmetic
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use besm6_functions, only: exponential, logarithm, magnitude, square_root
    use besm6_number, only: add, besm6, constant, divide, fault, multiply, negate, subtract, &
                            to_double
    implicit none (type, external)
    private
    public :: dp, besm6, constant, to_double, fault, sqrt, log, exp, abs
    public :: operator(+), operator(-), operator(*), operator(/), operator(<), operator(<=)

    logical, parameter, public :: is_machine = .true.

    interface operator(+)
        module procedure add, plus_constant, constant_plus
    end interface operator(+)
    interface operator(-)
        module procedure subtract, minus_constant, constant_minus, negate
    end interface operator(-)
    interface operator(*)
        module procedure multiply, times_constant, constant_times
    end interface operator(*)
    interface operator(/)
        module procedure divide, over_constant
    end interface operator(/)
    interface operator(<)
        module procedure less, less_constant
    end interface operator(<)
    interface operator(<=)
        module procedure at_most, at_most_constant
    end interface operator(<=)
    interface sqrt
        module procedure square_root
    end interface sqrt
    interface log
        module procedure logarithm
    end interface log
    interface exp
        module procedure exponential
    end interface exp
    interface abs
        module procedure magnitude
    end interface abs

contains

    elemental type(besm6) function plus_constant(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        plus_constant = add(a, constant(b))
    end function plus_constant

    elemental type(besm6) function constant_plus(a, b)
        real(dp), intent(in) :: a
        type(besm6), intent(in) :: b
        constant_plus = add(constant(a), b)
    end function constant_plus

    elemental type(besm6) function minus_constant(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        minus_constant = subtract(a, constant(b))
    end function minus_constant

    elemental type(besm6) function constant_minus(a, b)
        real(dp), intent(in) :: a
        type(besm6), intent(in) :: b
        constant_minus = subtract(constant(a), b)
    end function constant_minus

    elemental type(besm6) function times_constant(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        times_constant = multiply(a, constant(b))
    end function times_constant

    elemental type(besm6) function constant_times(a, b)
        real(dp), intent(in) :: a
        type(besm6), intent(in) :: b
        constant_times = multiply(constant(a), b)
    end function constant_times

    pure function over_constant(a, b) result(x)
        type(besm6), intent(in) :: a(:)
        real(dp), intent(in) :: b
        type(besm6), dimension(size(a)) :: x, divisors
        divisors = constant(b)
        x = divide(a, divisors)
    end function over_constant

    elemental logical function less(a, b)
        type(besm6), intent(in) :: a, b
        less = to_double(a) < to_double(b)
    end function less

    elemental logical function less_constant(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        less_constant = less(a, constant(b))
    end function less_constant

    elemental logical function at_most(a, b)
        type(besm6), intent(in) :: a, b
        at_most = to_double(a) <= to_double(b)
    end function at_most

    elemental logical function at_most_constant(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        at_most_constant = at_most(a, constant(b))
    end function at_most_constant
end module surfcond_arithmetic
