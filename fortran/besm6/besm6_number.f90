!> The BESM-6's 48-bit number and its four operations; docs/besm6.md states the rules.
!> All rounding is done in integers, so no compiler option can change a result.
module besm6_number
    use, intrinsic :: iso_fortran_env, only: dp => real64, int64
    use status_codes, only: division_by_zero, overflow, success
    implicit none (type, external)
    private
    public :: besm6, rounded_down, rounded_to_nearest, constant, to_double, faulty, largest
    public :: add, subtract, multiply, divide, negate

    integer, parameter, public :: mantissa_bits = 40
    integer, parameter :: lowest_power = -104, highest_power = 23
    integer(int64), parameter :: one_half = 2_int64**(mantissa_bits - 1)
    integer, parameter :: guard_bits = 20  !! all that int64 holds beside a mantissa and a carry

    !> mantissa * 2**power. The machine would halt on a fault; here it spreads to every result.
    type :: besm6
        sequence
        integer(int64) :: mantissa = 0  !! 0, or in [2**39, 2**40) or [-2**40, -2**39)
        integer :: power = lowest_power
        integer :: fault = success
    end type besm6

    type(besm6), parameter :: largest = besm6(2*one_half - 1, highest_power, success)

contains

    elemental function faulty(status) result(x)
        integer, intent(in) :: status
        type(besm6) :: x
        x = besm6(fault=status)
    end function faulty

    !> mantissa * 2**power, normalised and rounded toward minus infinity. Underflow gives zero.
    elemental function rounded_down(mantissa, power) result(x)
        integer(int64), intent(in) :: mantissa
        integer, intent(in) :: power
        type(besm6) :: x
        integer :: excess

        x = besm6()
        excess = 64 - leadz(merge(not(mantissa), mantissa, mantissa < 0)) - mantissa_bits
        if (mantissa == 0 .or. power + excess < lowest_power) return
        if (power + excess > highest_power) then
            x = faulty(overflow)
        else if (excess >= 0) then
            x = besm6(shifta(mantissa, excess), power + excess, success)
        else
            x = besm6(shiftl(mantissa, -excess), power + excess, success)
        end if
    end function rounded_down

    !> A constant as the compiler stored it: rounded down.
    elemental function constant(value) result(x)
        real(dp), intent(in) :: value
        type(besm6) :: x
        x = faulty(overflow)
        if (.not. abs(value) <= huge(value)) return
        x = rounded_down(int(fraction(value)*2.0_dp**digits(value), int64), &
                         exponent(value) - digits(value))
    end function constant

    elemental function rounded_to_nearest(value) result(x)
        real(dp), intent(in) :: value  !! finite
        type(besm6) :: x
        x = rounded_down(floor(fraction(value)*2.0_dp**mantissa_bits + 0.5_dp, int64), &
                         exponent(value) - mantissa_bits)
    end function rounded_to_nearest

    !> Exact: real64 holds every BESM-6 number.
    elemental function to_double(x) result(value)
        type(besm6), intent(in) :: x
        real(dp) :: value
        value = scale(real(x%mantissa, dp), x%power)
    end function to_double

    elemental function add(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        integer :: power

        power = max(a%power, b%power)
        ! Cutting off the smaller term rounds down, as the sum will, so the result is the same.
        x = rounded_down(aligned(a) + aligned(b), power - guard_bits)
        x%fault = first_fault(a, b, x)

    contains

        pure function aligned(term) result(mantissa)
            type(besm6), intent(in) :: term
            integer(int64) :: mantissa
            mantissa = shifta(shiftl(term%mantissa, guard_bits), min(power - term%power, 63))
        end function aligned
    end function add

    elemental function subtract(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        x = add(a, besm6(-b%mantissa, b%power, b%fault))
    end function subtract

    elemental function negate(a) result(x)
        type(besm6), intent(in) :: a
        type(besm6) :: x
        x = subtract(besm6(), a)
    end function negate

    elemental function multiply(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        integer(int64) :: upper, lower

        upper = a%mantissa*shifta(b%mantissa, guard_bits)
        lower = a%mantissa*ibits(b%mantissa, 0, guard_bits)
        x = rounded_down(upper + shifta(lower, guard_bits), a%power + b%power + guard_bits)
        x%fault = first_fault(a, b, x)
    end function multiply

    elemental function divide(a, b) result(x)
        type(besm6), intent(in) :: a, b
        type(besm6) :: x
        integer :: halvings

        if (b%mantissa == 0) then
            x = faulty(division_by_zero)
        else if (b%mantissa == one_half) then
            x = rounded_down(a%mantissa, a%power - b%power - (mantissa_bits - 1))
        else
            ! Both mantissas are doubled, so that halving the dividend loses no bit.
            halvings = merge(1, 0, abs(a%mantissa) >= abs(b%mantissa))
            x = rounded_down(non_restoring_quotient(a%mantissa*(2 - halvings), 2*b%mantissa), &
                             a%power - b%power + halvings - mantissa_bits)
        end if
        x%fault = first_fault(a, b, x)
    end function divide

    !> The quotient in units of 2**-40, one signed digit (-1, 0 or 1) at a time.
    pure function non_restoring_quotient(dividend, divisor) result(quotient)
        integer(int64), intent(in) :: dividend, divisor  !! in units of 2**-41
        integer(int64) :: quotient, remainder, digit
        integer :: place

        quotient = 0
        remainder = dividend
        do place = 1, mantissa_bits
            digit = merge(1_int64, -1_int64, ieor(remainder, divisor) >= 0)
            if (abs(remainder) < one_half) digit = 0
            quotient = 2*quotient + digit
            remainder = 2*remainder - digit*divisor
        end do
    end function non_restoring_quotient

    pure function first_fault(a, b, x) result(status)
        type(besm6), intent(in) :: a, b, x
        integer :: status
        status = a%fault
        if (status == success) status = b%fault
        if (status == success) status = x%fault
    end function first_fault
end module besm6_number
