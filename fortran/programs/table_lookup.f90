!> INTERP, which the guidelines call but do not print, as linear interpolation.
module table_lookup
    ! allow(use-all)
    use arithmetic
    implicit none (type, external)
    private
    public :: interp

contains

    !> Uses the first interval whose upper end is not below x, and extends the end intervals.
    pure function interp(xs, ys, x) result(y)
        type(number), intent(in) :: xs(:)  !! at least two, ascending
        type(number), intent(in) :: ys(:), x
        type(number) :: y
        integer :: lower, upper, middle

        lower = 1
        upper = size(xs)
        do while (upper - lower > 1)
            middle = (lower + upper)/2
            if (x <= xs(middle)) then
                upper = middle
            else
                lower = middle
            end if
        end do
        y = ys(lower) + ((ys(upper) - ys(lower))*(x - xs(lower)))/(xs(upper) - xs(lower))
    end function interp
end module table_lookup
