!> INTERP for a batch of points. programs/interp.f90 is the plain version.
module table_lookup
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    implicit none (type, external)
    private
    public :: look_up, interp, find_rows, between_rows

contains

    pure subroutine look_up(xs, ys, x, y)
        !f2py kernel
        real(dp), intent(in), contiguous :: xs(:), ys(:)
        real(dp), intent(in) :: x(batch)
        real(dp), intent(out) :: y(batch)
        y = interp(xs, ys, x)
    end subroutine look_up

    pure function interp(xs, ys, x) result(y)
        real(dp), intent(in), contiguous :: xs(:)  !! at least two, ascending
        real(dp), intent(in), contiguous :: ys(:)
        real(dp), intent(in) :: x(batch)
        real(dp) :: y(batch)
        y = between_rows(xs, ys, x, find_rows(xs, x))
    end function interp

    !> Where the first interval begins whose upper end is not below x, or else the last one.
    pure function find_rows(xs, x) result(lower)
        real(dp), intent(in), contiguous :: xs(:)
        real(dp), intent(in) :: x(batch)
        integer :: lower(batch), intervals, half, point

        lower = 1
        intervals = size(xs) - 1
        do while (intervals > 1)
            half = intervals/2
            do point = 1, batch
                lower(point) = lower(point) &
                               + half*merge(1, 0, xs(lower(point) + half) < x(point))
            end do
            intervals = intervals - half
        end do
    end function find_rows

    pure function between_rows(xs, ys, x, lower) result(y)
        real(dp), intent(in), contiguous :: xs(:), ys(:)
        real(dp), intent(in) :: x(batch)
        integer, intent(in) :: lower(batch)
        real(dp), dimension(batch) :: y, x0, x1, y0, y1
        integer :: point

        do point = 1, batch
            x0(point) = xs(lower(point))
            x1(point) = xs(lower(point) + 1)
            y0(point) = ys(lower(point))
            y1(point) = ys(lower(point) + 1)
        end do
        y = y0 + (y1 - y0)*(x - x0)/(x1 - x0)
    end function between_rows
end module table_lookup
