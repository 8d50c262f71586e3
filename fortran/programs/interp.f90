!> INTERP, which all four programs call and the guidelines do not print. We take it as linear
!> interpolation, as in legacy_listings/interp.f.
module surfcond_interp
    ! allow(use-all)
    use surfcond_arithmetic  ! dp, fault, and the operators of type(number)
    implicit none (type, external)
    private
    public :: interp

contains

    !> The first and the last interval also serve beyond the ends of the table.
    pure function interp(xt, yt, x) result(y)
        !> The table: at least two rows, xt ascending, and values that type(number) holds exactly.
        real(dp), intent(in) :: xt(:), yt(:)
        type(number), intent(in) :: x
        type(number) :: y, xi, xj, yi, yj
        integer :: i, j, middle

        ! Find the first interval, from row i to row j, whose upper end is not below x.
        ! The listing tries each row in turn. Halving finds the same interval sooner.
        i = 1
        j = size(xt)
        do while (j > i + 1)
            middle = (i + j)/2
            if (x > xt(middle)) then
                i = middle
            else
                j = middle
            end if
        end do

        xi = xt(i)
        xj = xt(j)
        yi = yt(i)
        yj = yt(j)
        y = yi + (yj - yi)*(x - xi)/(xj - xi)
    end function interp
end module surfcond_interp
