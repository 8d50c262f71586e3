!> The rating of one condenser at many points. Compiled once for each instruction set.
module rate_binding
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    use missing_values, only: is_missing
    use rating, only: condenser, operating_point, rate
    implicit none (type, external)
    private
    public :: rate_points

    !> Every point goes through a full block, so that none takes the scalar end of a vector loop
    !> and a result does not depend on its place in the array.
    integer, parameter :: block_size = 128
    integer, parameter :: lanes = 8

contains

    !> Each input has one value or one for each point.
    pure subroutine rate_points(fields, n1, steam_flow, n2, water_flow, n3, water_inlet, n4, &
                                enthalpy_drop, points, pressure, temperature, difference, &
                                water_outlet, coefficient, extremes) bind(c)
        integer(c_int), intent(in) :: n1, n2, n3, n4, points
        real(c_double), intent(in) :: fields(7)  !! of the condenser
        real(c_double), intent(in) :: steam_flow(n1), water_flow(n2), water_inlet(n3)
        real(c_double), intent(in) :: enthalpy_drop(n4)
        real(c_double), intent(out) :: pressure(points), temperature(points), difference(points)
        real(c_double), intent(out) :: water_outlet(points), coefficient(points)
        !> Least and greatest of the four inputs and of the steam temperature, NaN aside.
        !> The caller checks its limits on these instead of reading the arrays again.
        real(c_double), intent(out) :: extremes(5, 2)
        real(c_double) :: given(block_size, 4), found(block_size, 5)
        real(c_double) :: least(lanes, 5), greatest(lanes, 5)
        type(condenser) :: unit
        integer :: first, last, count, column

        unit = transfer(fields, unit)
        least = huge(least)
        greatest = -huge(greatest)
        do first = 1, points, block_size
            last = min(first + block_size - 1, points)
            count = last - first + 1
            call fill(given(:, 1), n1, steam_flow, first, count)
            call fill(given(:, 2), n2, water_flow, first, count)
            call fill(given(:, 3), n3, water_inlet, first, count)
            call fill(given(:, 4), n4, enthalpy_drop, first, count)
            call rate_block(unit, given, found)
            pressure(first:last) = found(:count, 1)
            temperature(first:last) = found(:count, 2)
            difference(first:last) = found(:count, 3)
            water_outlet(first:last) = found(:count, 4)
            coefficient(first:last) = found(:count, 5)
            do column = 1, 4
                call widen(least(:, column), greatest(:, column), given(:, column))
            end do
            call widen(least(:, 5), greatest(:, 5), found(:, 2))
        end do
        do column = 1, 5
            extremes(column, :) = [minval(least(:, column)), maxval(greatest(:, column))]
        end do
    end subroutine rate_points

    pure subroutine fill(lane, length, source, first, count)
        integer, intent(in) :: length, first, count
        real(c_double), intent(inout) :: lane(block_size)  !! a scalar stays from block to block
        real(c_double), intent(in) :: source(length)
        if (length == 1) then
            if (first == 1) lane = source(1)
        else
            lane(:count) = source(first:first + count - 1)
            lane(count + 1:) = source(first)
        end if
    end subroutine fill

    pure subroutine rate_block(unit, given, found)
        type(condenser), intent(in) :: unit
        real(c_double), intent(in) :: given(block_size, 4)
        real(c_double), intent(out) :: found(block_size, 5)
        type(operating_point) :: point
        logical :: blank
        integer :: i

        do i = 1, block_size
            point = rate(unit, given(i, 1), given(i, 2), given(i, 3), given(i, 4))
            ! Only the steam temperature depends on every input.
            blank = is_missing(point%saturation_temperature)
            found(i, 1) = point%pressure
            found(i, 2) = point%saturation_temperature
            found(i, 3) = point%terminal_difference
            found(i, 4) = merge(point%saturation_temperature, point%water_outlet, blank)
            found(i, 5) = merge(point%saturation_temperature, point%coefficient, blank)
        end do
    end subroutine rate_block

    pure subroutine widen(least, greatest, values)
        real(c_double), intent(inout) :: least(lanes), greatest(lanes)
        real(c_double), intent(in) :: values(lanes, block_size/lanes)
        integer :: group
        do group = 1, block_size/lanes
            least = merge(values(:, group), least, values(:, group) < least)
            greatest = merge(values(:, group), greatest, values(:, group) > greatest)
        end do
    end subroutine widen
end module rate_binding
