!> Fortran's operators and functions for the BESM-6's number, so that fortran/programs compiles for
!> it unchanged. A real or integer operand is a constant in the program's text, which the machine's
!> compiler rounded down to 40 bits. Only the combinations that the programs use are defined.
module surfcond_arithmetic
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use besm6_functions, only: exponential, logarithm, magnitude, power, square_root
    use besm6_number, only: add, besm6, constant, divide, fault, multiply, negate, subtract, &
                            to_double
    implicit none (type, external)
    private
    public :: dp, besm6, fault, sqrt, log, exp, abs, assignment(=)
    public :: operator(+), operator(-), operator(*), operator(/), operator(**)
    public :: operator(<), operator(<=), operator(>)

    interface operator(+)
        module procedure add, plus_real, real_plus, integer_plus
    end interface operator(+)
    interface operator(-)
        module procedure subtract, minus_real, minus_integer, integer_minus, negate
    end interface operator(-)
    interface operator(*)
        module procedure multiply, times_real, real_times, times_integer, integer_times
    end interface operator(*)
    interface operator(/)
        module procedure divide, over_integer
    end interface operator(/)
    interface operator(**)
        module procedure power, to_the_real, to_the_integer
    end interface operator(**)
    interface operator(<)
        module procedure below_real, below_integer
    end interface operator(<)
    interface operator(<=)
        module procedure at_most, at_most_real, at_most_integer
    end interface operator(<=)
    interface operator(>)
        module procedure above, above_real, above_integer
    end interface operator(>)
    interface assignment(=)
        module procedure from_real, from_integer, to_real
    end interface assignment(=)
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

    elemental type(besm6) function plus_real(a, b) result(x)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        x = add(a, constant(b))
    end function plus_real

    elemental type(besm6) function real_plus(a, b) result(x)
        real(dp), intent(in) :: a
        type(besm6), intent(in) :: b
        x = add(constant(a), b)
    end function real_plus

    elemental type(besm6) function integer_plus(a, b) result(x)
        integer, intent(in) :: a
        type(besm6), intent(in) :: b
        x = add(whole(a), b)
    end function integer_plus

    elemental type(besm6) function minus_real(a, b) result(x)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        x = subtract(a, constant(b))
    end function minus_real

    elemental type(besm6) function minus_integer(a, b) result(x)
        type(besm6), intent(in) :: a
        integer, intent(in) :: b
        x = subtract(a, whole(b))
    end function minus_integer

    elemental type(besm6) function integer_minus(a, b) result(x)
        integer, intent(in) :: a
        type(besm6), intent(in) :: b
        x = subtract(whole(a), b)
    end function integer_minus

    elemental type(besm6) function times_real(a, b) result(x)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        x = multiply(a, constant(b))
    end function times_real

    elemental type(besm6) function real_times(a, b) result(x)
        real(dp), intent(in) :: a
        type(besm6), intent(in) :: b
        x = multiply(constant(a), b)
    end function real_times

    elemental type(besm6) function times_integer(a, b) result(x)
        type(besm6), intent(in) :: a
        integer, intent(in) :: b
        x = multiply(a, whole(b))
    end function times_integer

    elemental type(besm6) function integer_times(a, b) result(x)
        integer, intent(in) :: a
        type(besm6), intent(in) :: b
        x = multiply(whole(a), b)
    end function integer_times

    elemental type(besm6) function over_integer(a, b) result(x)
        type(besm6), intent(in) :: a
        integer, intent(in) :: b
        x = divide(a, whole(b))
    end function over_integer

    elemental type(besm6) function to_the_real(a, b) result(x)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        x = power(a, constant(b))
    end function to_the_real

    !> By repeated multiplication. The programs need only the square.
    elemental type(besm6) function to_the_integer(a, b) result(x)
        type(besm6), intent(in) :: a
        integer, intent(in) :: b  !! at least 1
        integer :: factor
        x = a
        do factor = 2, b
            x = multiply(x, a)
        end do
    end function to_the_integer

    elemental logical function below_real(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        below_real = to_double(a) < to_double(constant(b))
    end function below_real

    elemental logical function below_integer(a, b)
        type(besm6), intent(in) :: a
        integer, intent(in) :: b
        below_integer = to_double(a) < to_double(whole(b))
    end function below_integer

    elemental logical function at_most(a, b)
        type(besm6), intent(in) :: a, b
        at_most = to_double(a) <= to_double(b)
    end function at_most

    elemental logical function at_most_real(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        at_most_real = to_double(a) <= to_double(constant(b))
    end function at_most_real

    elemental logical function at_most_integer(a, b)
        type(besm6), intent(in) :: a
        integer, intent(in) :: b
        at_most_integer = to_double(a) <= to_double(whole(b))
    end function at_most_integer

    elemental logical function above(a, b)
        type(besm6), intent(in) :: a, b
        above = to_double(a) > to_double(b)
    end function above

    elemental logical function above_real(a, b)
        type(besm6), intent(in) :: a
        real(dp), intent(in) :: b
        above_real = to_double(a) > to_double(constant(b))
    end function above_real

    elemental logical function above_integer(a, b)
        type(besm6), intent(in) :: a
        integer, intent(in) :: b
        above_integer = to_double(a) > to_double(whole(b))
    end function above_integer

    elemental subroutine from_real(a, b)
        type(besm6), intent(out) :: a
        real(dp), intent(in) :: b
        a = constant(b)
    end subroutine from_real

    elemental subroutine from_integer(a, b)
        type(besm6), intent(out) :: a
        integer, intent(in) :: b
        a = whole(b)
    end subroutine from_integer

    elemental subroutine to_real(a, b)
        real(dp), intent(out) :: a
        type(besm6), intent(in) :: b
        a = to_double(b)
    end subroutine to_real

    !> An integer of up to 40 bits is exact.
    elemental type(besm6) function whole(a)
        integer, intent(in) :: a
        whole = besm6(real(a, dp))
    end function whole
end module surfcond_arithmetic
