!> The BESM-6's 48-bit number and its four operations; docs/besm6.md states the rules.
module besm6_number
    use, intrinsic :: iso_fortran_env, only: dp => real64, int64
    use besm6_division, only: mantissa_quotient
    use besm6_rounding, only: bits, down, faithful_product, faithful_sum, from_bits, mantissa, &
                              mantissa_bits, odd, spare, spare_bits
    use surfcond_status, only: division_by_zero, overflow, success
    implicit none (type, external)
    private
    public :: besm6, constant, to_double, faulty, fault, binary_exponent, scaled, made_odd
    public :: add, subtract, multiply, divide, negate, add_to_odd, multiply_to_odd, divide_negated

    real(dp), parameter, public :: smallest = 2.0_dp**(-65)
    real(dp), parameter :: limit = 2.0_dp**63
    integer, parameter :: stored_bits = digits(1.0_dp) - 1
    integer(int64), parameter :: quiet_nan = int(z"7FF8000000000000", int64)

    !> A real64 holds every BESM-6 number exactly. A fault, such as an overflow, would halt the
    !> machine. Here it gives a NaN with the status in its spare bits, which every result inherits.
    type :: besm6
        sequence
        real(dp) :: value
    end type besm6

contains

    elemental function faulty(status) result(x)
        integer, intent(in) :: status
        type(besm6) :: x
        x%value = from_bits(quiet_nan + status)
    end function faulty

    elemental function fault(x) result(status)
        type(besm6), intent(in) :: x
        integer :: status
        status = int(iand(bits(x%value), spare))
    end function fault

    !> A constant as the compiler stored it: rounded down.
    elemental function constant(value) result(x)
        real(dp), intent(in) :: value
        type(besm6) :: x
        x = in_range(down(value), besm6(0), besm6(0))
        if (value /= value) x = faulty(overflow)
    end function constant

    !> Exact, and NaN for a fault.
    elemental function to_double(x) result(value)
        type(besm6), intent(in) :: x
        real(dp) :: value
        value = x%value
    end function to_double

    !> n of x = f * 2**n, with f in [1/2, 1) or [-1, -1/2).
    elemental function binary_exponent(x) result(n)
        type(besm6), intent(in) :: x
        integer :: n
        n = exponent_of(bits(x%value) - merge(1, 0, x%value < 0))
    end function binary_exponent

    !> a * 2**places
    elemental function scaled(a, places) result(x)
        type(besm6), intent(in) :: a
        integer, intent(in) :: places
        type(besm6) :: x
        x = in_range(a%value*two_to_the(places), a, a)
    end function scaled

    !> With the mantissa's last bit set.
    elemental function made_odd(a) result(x)
        type(besm6), intent(in) :: a  !! positive
        type(besm6) :: x
        x%value = from_bits(ibset(bits(a%value), spare_bits))
    end function made_odd

    elemental function add(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = in_range(down(faithful_sum(a%value, b%value)), a, b)
    end function add

    !> With the machine's rounding on: the last bit is set if anything was cut off.
    elemental function add_to_odd(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = in_range(odd(faithful_sum(a%value, b%value)), a, b)
    end function add_to_odd

    elemental function subtract(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = in_range(down(faithful_sum(a%value, -b%value)), a, b)
    end function subtract

    elemental function negate(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        x = in_range(-a%value, a, a)
    end function negate

    elemental function multiply(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = in_range(down(faithful_product(a%value, b%value)), a, b)
    end function multiply

    elemental function multiply_to_odd(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = in_range(odd(faithful_product(a%value, b%value)), a, b)
    end function multiply_to_odd

    elemental function divide(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = normalised_quotient(mantissa_quotient(signed_mantissa(a), signed_mantissa(b)), a, b)
    end function divide

    !> (-a) / b as the machine read a negative card field: a's mantissa changes its sign, and is
    !> not normalised again before the division.
    elemental function divide_negated(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = normalised_quotient(mantissa_quotient(-signed_mantissa(a), signed_mantissa(b)), a, b)
    end function divide_negated

    !> f of x = f * 2**n, in units of 2**-40. It means nothing for zero or a fault.
    elemental function signed_mantissa(x) result(f)
        type(besm6), intent(in) :: x
        integer(int64) :: f
        f = merge(-mantissa(x%value), mantissa(x%value), x%value < 0)
        if (f == -2_int64**(mantissa_bits - 1)) f = 2*f
    end function signed_mantissa

    !> a / b from the quotient of their mantissas. One of 41 bits loses the last, downward.
    elemental function normalised_quotient(quotient, a, b) result(x)
        integer(int64), intent(in) :: quotient
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        real(dp) :: unit

        if (abs(a%value) > 0 .and. abs(b%value) > 0) then
            unit = two_to_the(binary_exponent(a) - binary_exponent(b) - mantissa_bits)
            x = in_range(down(real(quotient, dp))*unit, a, b)
        else if (b%value == 0 .and. fault(a) == success) then
            x = faulty(division_by_zero)
        else
            x = in_range(a%value*b%value, a, b)  ! zero, or an operand's fault
        end if
    end function normalised_quotient

    !> The result of an operation on a and b, or zero for an underflow, or the first fault.
    pure function in_range(value, a, b) result(x)
        real(dp), intent(in) :: value
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x%value = value
        ! One unsigned comparison finds all but 2**-64 <= |value| < 2**63.
        if (bge(exponent_of(bits(value)) + 63, 127)) x = at_edge(value, a, b)
    end function in_range

    pure function at_edge(value, a, b) result(x)
        real(dp), value :: value
        type(besm6), value :: a, b
        type(besm6) :: x

        if (fault(a) /= success) then
            x = a
        else if (fault(b) /= success) then
            x = b
        else if (value >= smallest .and. value < limit) then
            x%value = value
        else if (value >= -limit .and. value < -smallest) then
            x%value = value
        else if (abs(value) <= smallest) then
            x%value = 0
        else
            x = faulty(overflow)
        end if
    end function at_edge

    !> EXPONENT of the real64 with these bits; the intrinsic would call the C library.
    pure integer function exponent_of(pattern)
        integer(int64), intent(in) :: pattern
        exponent_of = int(ibits(pattern, stored_bits, 11)) - 1022
    end function exponent_of

    pure real(dp) function two_to_the(power)
        integer, intent(in) :: power
        two_to_the = from_bits(shiftl(1023_int64 + power, stored_bits))
    end function two_to_the
end module besm6_number
