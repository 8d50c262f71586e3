!> Decimal input and output as the machine's library rounded them; docs/besm6.md has the rules.
module besm6_decimal
    use, intrinsic :: iso_fortran_env, only: int64
    use arithmetic, only: abs, besm6, constant, dp, to_double, operator(+), operator(*), &
                          operator(/), operator(<), operator(<=)
    use besm6_number, only: negate, rounded_down
    use status_codes, only: success
    implicit none (type, external)
    private
    public :: read_decimal, round_for_print

    integer, parameter :: largest_decade = 18

contains

    !> The number that a card field holding digits * 10**-decimals becomes.
    elemental function read_decimal(digits, decimals) result(x)
        integer(int64), intent(in) :: digits
        integer, intent(in) :: decimals  !! not negative
        type(besm6) :: x, divisor
        integer :: place

        ! Up to 12 digits and 17 decimals, both terms of the division are exact. Beyond that the
        ! machine set the last bit of whatever it had to cut.
        divisor = constant(1.0_dp)
        do place = 1, mod(decimals, 16)
            divisor = divisor*1.25_dp
        end do
        do place = 1, decimals/16
            divisor = divisor*1.25_dp**16
            if (decimals > 17) divisor%mantissa = ior(divisor%mantissa, 1_int64)
        end do
        x = rounded_down(abs(digits), 0)
        if (trailz(abs(digits)) < x%power) x%mantissa = ior(x%mantissa, 1_int64)
        x = x/divisor
        if (x%fault == success) x = rounded_down(x%mantissa, x%power - 3*decimals)
        if (digits < 0) x = negate(x)
    end function read_decimal

    !> An F format prints the exact digits of significand * 10**decade, cut off at its last place.
    elemental subroutine round_for_print(x, decimals, significand, decade)
        type(besm6), intent(in) :: x
        integer, intent(in) :: decimals
        type(besm6), intent(out) :: significand  !! without sign
        integer, intent(out) :: decade

        significand = besm6()
        decade = 0
        if (abs(to_double(x)) < 10.0_dp**(-decimals - 2)) return
        decade = decade_of(abs(x))
        significand = shifted(abs(x), -decade) + shifted(constant(0.5_dp), -decade - decimals)
        if (.not. significand < 10.0_dp) then
            significand = significand/10.0_dp
            decade = decade + 1
        else if (significand < 1.0_dp) then
            significand = constant(1.0_dp)
        end if
    end subroutine round_for_print

    !> Up through the stored powers of 100, then down by dividing, with the rounding that brings.
    pure function decade_of(x) result(decade)
        type(besm6), intent(in) :: x
        integer :: decade
        type(besm6) :: bound

        decade = -largest_decade
        do while (stored_power(decade) < x .and. decade < largest_decade)
            decade = decade + 2
        end do
        bound = stored_power(decade)
        do while (.not. bound <= x)
            bound = bound/10.0_dp
            decade = decade - 1
        end do
    end function decade_of

    !> x * 10**places, by an even power and then, if need be, by ten.
    pure function shifted(x, places) result(y)
        type(besm6), intent(in) :: x
        integer, intent(in) :: places
        type(besm6) :: y
        y = x*stored_power(places - modulo(places, 2))
        if (modulo(places, 2) == 1) y = y*10.0_dp
    end function shifted

    pure function stored_power(decade) result(power)
        integer, intent(in) :: decade
        type(besm6) :: power
        power = constant(10.0_dp**decade)
    end function stored_power
end module besm6_decimal
