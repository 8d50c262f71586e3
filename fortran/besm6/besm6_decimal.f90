!> Decimal input and output as the machine's library rounded them; docs/besm6.md has the rules.
module besm6_decimal
    use, intrinsic :: iso_fortran_env, only: int64
    use besm6_number, only: add_to_odd, besm6, constant, divide, divide_negated, faulty, made_odd, &
                            scaled, smallest, to_double
    use surfcond_arithmetic, only: abs, dp, operator(+), operator(*), operator(/), operator(<), &
                                   operator(>)
    use surfcond_status, only: overflow
    implicit none (type, external)
    private
    public :: as_read_from_card, read_decimal, round_for_print

    integer, parameter :: int128 = selected_int_kind(38)
    integer, parameter :: largest_decade = 18
    !> 1.25**n, each exact.
    real(dp), parameter :: five_quarters(0:16) = &
        1.25_dp**[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]

contains

    !> The number that the machine reads from a card which holds a value's shortest decimal form.
    elemental function as_read_from_card(value) result(x)
        real(dp), intent(in) :: value
        type(besm6) :: x
        integer(int64) :: digits
        integer :: decimals

        if (abs(value) < 2.0_dp**63) then
            call shortest_form(value, digits, decimals)
            x = read_decimal(digits, decimals)
        else
            x = faulty(overflow)
        end if
    end function as_read_from_card

    !> From 2**53 on it is taken to be the exact integer, and below the machine's range zero.
    elemental subroutine shortest_form(value, digits, decimals)
        real(dp), intent(in) :: value
        integer(int64), intent(out) :: digits
        integer, intent(out) :: decimals

        digits = 0
        decimals = 0
        if (abs(value) < smallest) return
        digits = int(abs(value), int64)
        if (digits < abs(value)) call append_decimals(abs(value), digits, decimals)
        if (value < 0) digits = -digits
    end subroutine shortest_form

    !> Steele and White's method: append digits until no other real64 is as near to them.
    pure subroutine append_decimals(value, figures, decimals)
        real(dp), intent(in) :: value  !! from 2**-65, and not whole
        integer(int64), intent(inout) :: figures  !! at first the whole part
        integer, intent(inout) :: decimals
        integer, parameter :: point = 120  !! of the fixed-point numbers below
        integer(int128), parameter :: one = 2_int128**point
        integer(int128) :: rest, above, below  !! the fraction left, and the margins around it
        integer(int64) :: pattern, stored
        integer :: last_bit

        pattern = transfer(value, pattern)
        stored = ibits(pattern, 0, 52)
        last_bit = int(shiftr(pattern, 52)) - 1075 + point
        rest = iand(shiftl(int(ibset(stored, 52), int128), last_bit), one - 1)
        above = shiftl(1_int128, last_bit - 1)
        below = merge(above/2, above, stored == 0)
        do while (rest >= below .and. one - rest >= above)
            rest = 10*rest
            figures = 10*figures + int(shiftr(rest, point), int64)
            rest = iand(rest, one - 1)
            above = 10*above
            below = 10*below
            decimals = decimals + 1
        end do
        if (one - rest >= above) return
        if (rest >= below .or. 2*rest + iand(figures, 1_int64) > one) figures = figures + 1
    end subroutine append_decimals

    !> The number that the machine reads from a card field which holds digits * 10**-decimals.
    elemental function read_decimal(digits, decimals) result(x)
        integer(int64), intent(in) :: digits
        integer, intent(in) :: decimals  !! not negative
        type(besm6) :: x

        ! Up to 12 digits and 17 decimals, both terms of the division are exact. Beyond that the
        ! machine set the last bit of whatever it had to cut.
        if (digits < 0) then
            x = divide_negated(whole_number(-digits), power_of_five_quarters(decimals))
        else
            x = divide(whole_number(digits), power_of_five_quarters(decimals))
        end if
        x = scaled(x, -3*decimals)
    end function read_decimal

    elemental function whole_number(digits) result(x)
        integer(int64), intent(in) :: digits  !! not negative
        type(besm6) :: x
        integer(int64) :: last_half
        last_half = ibits(digits, 0, 32)
        x = add_to_odd(besm6(real(digits - last_half, dp)), besm6(real(last_half, dp)))
    end function whole_number

    elemental function power_of_five_quarters(decimals) result(x)
        integer, intent(in) :: decimals
        type(besm6) :: x
        integer :: place

        x = besm6(five_quarters(mod(decimals, 16)))
        do place = 1, decimals/16
            x = x*five_quarters(16)
            if (decimals > 17) x = made_odd(x)
        end do
    end function power_of_five_quarters

    !> An F format prints the exact digits of significand * 10**decade, cut off at its last place.
    elemental subroutine round_for_print(x, decimals, significand, decade)
        type(besm6), intent(in) :: x
        integer, intent(in) :: decimals
        type(besm6), intent(out) :: significand  !! without sign
        integer, intent(out) :: decade

        significand = besm6(0)
        decade = 0
        if (abs(to_double(x)) < 10.0_dp**(-decimals - 2)) return
        decade = decade_of(abs(x))
        significand = shifted(abs(x), -decade) + shifted(constant(0.5_dp), -decade - decimals)
        if (.not. significand < 10) then
            significand = significand/10
            decade = decade + 1
        else if (significand < 1) then
            significand = constant(1.0_dp)
        end if
    end subroutine round_for_print

    !> Up through the stored powers of 100, then down by dividing, with the rounding that brings.
    pure function decade_of(x) result(decade)
        type(besm6), intent(in) :: x
        integer :: decade
        type(besm6) :: bound

        decade = -largest_decade
        do while (x > stored_power(decade) .and. decade < largest_decade)
            decade = decade + 2
        end do
        bound = stored_power(decade)
        do while (bound > x)
            bound = bound/10
            decade = decade - 1
        end do
    end function decade_of

    !> x * 10**places, by an even power and then, if need be, by ten.
    pure function shifted(x, places) result(y)
        type(besm6), intent(in) :: x
        integer, intent(in) :: places
        type(besm6) :: y
        y = x*stored_power(places - modulo(places, 2))
        if (modulo(places, 2) == 1) y = y*10
    end function shifted

    pure function stored_power(decade) result(power)
        integer, intent(in) :: decade
        type(besm6) :: power
        power = constant(10.0_dp**decade)
    end function stored_power
end module besm6_decimal
