!> The BESM-6's division of mantissas. docs/besm6.md has the same four numbered steps, with their
!> source and evidence. Bits count from 1 there, and from 0 in Fortran's ibits.
!> The remainder is kept in two rows, sums and carries, which are never added up. Each digit, 1, 0
!> or -1, is chosen from their top bits alone, so a quotient may be rounded either way.
module besm6_division
    use, intrinsic :: iso_fortran_env, only: int64
    implicit none (type, external)
    private
    public :: mantissa_quotient

contains

    !> x / y, all in two's complement and units of 2**-40. The quotient is not normalised.
    pure function mantissa_quotient(x, y) result(quotient)
        integer(int64), intent(in) :: x  !! normalised or not
        integer(int64), intent(in) :: y  !! normalised
        integer(int64) :: quotient
        integer(int64) :: sums, carries  !! S and C: bits 39 to 1 of the two rows
        integer(int64) :: top_sums, top_carries  !! T and P: their bits above those
        integer(int64) :: addends(-1:1)  !! V for each digit
        integer(int64) :: digit, t, v, s, c, h
        integer :: place

        addends = [y, 0_int64, not(y)]
        sums = ibits(x, 0, 39)
        carries = 0
        top_sums = ibits(x, 39, 3)
        top_carries = 0
        digit = merge(-1, 1, x >= 0 .and. y < 0)
        quotient = 0
        do place = 1, 42
            t = modulo(top_sums, 4_int64) + top_carries

            ! 1. Choose the digit.
            if (top_sums < 4) then
                digit = merge(-1, 1, digit == -1)
            else if (t == 3) then
                digit = 0
            else
                digit = merge(1, -1, (t >= 4) .neqv. (y < 0))
            end if

            ! 2. Add V to the rows. To do so in every place for the digit 0 too is the fitted step.
            v = ibits(addends(digit), 0, 39)
            s = ieor(ieor(sums, carries), v)
            c = 2*majority(sums, carries, v) + max(digit, 0_int64)

            ! 3. Add the top bits, and shift them left.
            h = merge(3_int64, modulo(t + ibits(addends(digit), 39, 2), 4_int64), digit == 0)
            top_sums = 2*h + ibits(s, 38, 1)
            top_carries = ibits(c, 38, 2)

            ! 4. Shift the rest.
            sums = 2*ibits(s, 0, 38)
            carries = 2*ibits(c, 0, 38)

            if (place <= 41) quotient = 2*quotient + digit
        end do
        ! The 42nd digit counts as much as the 41st, unless that was 0 and left the quotient even.
        if (btest(quotient, 0)) quotient = quotient + digit
    end function mantissa_quotient

    !> The bits that are set in at least two of the three.
    pure integer(int64) function majority(a, b, c)
        integer(int64), intent(in) :: a, b, c
        majority = ior(iand(a, b), iand(ior(a, b), c))
    end function majority
end module besm6_division
