!> The rating of one condenser at many points. Compiled once for each instruction set.
module rate_binding
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    use missing_values, only: is_missing
    use rating, only: condenser, rate_many
    implicit none (type, external)
    private
    public :: rate_points

    !> Every point goes through a full block, so that none takes the scalar end of a vector loop
    !> and a result does not depend on its place in the array.
    integer, parameter :: block_size = 128
    integer, parameter :: lanes = 32  !! running extremes kept side by side, so that they vectorise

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
            if (count == block_size) then
                call rate_block(unit, given, pressure(first:last), temperature(first:last), &
                                difference(first:last), water_outlet(first:last), &
                                coefficient(first:last), least, greatest)
            else
                call rate_block(unit, given, found(:, 1), found(:, 2), found(:, 3), found(:, 4), &
                                found(:, 5), least, greatest)
                pressure(first:) = found(:count, 1)
                temperature(first:) = found(:count, 2)
                difference(first:) = found(:count, 3)
                water_outlet(first:) = found(:count, 4)
                coefficient(first:) = found(:count, 5)
            end if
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
        else if (count == block_size) then
            lane = source(first:first + block_size - 1)
        else
            lane(:count) = source(first:first + count - 1)
            lane(count + 1:) = source(first)
        end if
    end subroutine fill

    pure subroutine rate_block(unit, given, pressure, temperature, difference, water_outlet, &
                               coefficient, least, greatest)
        type(condenser), intent(in) :: unit
        real(c_double), intent(in) :: given(block_size, 4)
        real(c_double), intent(out), dimension(block_size) :: pressure, temperature, difference
        real(c_double), intent(out), dimension(block_size) :: water_outlet, coefficient
        real(c_double), intent(inout) :: least(lanes, 5), greatest(lanes, 5)
        integer :: column

        call rate_many(unit, block_size, given(:, 1), given(:, 2), given(:, 3), given(:, 4), &
                       pressure, temperature, difference, water_outlet, coefficient)
        ! A missing input makes every result missing, and the steam temperature depends on all.
        water_outlet = merge(temperature, water_outlet, is_missing(temperature))
        coefficient = merge(temperature, coefficient, is_missing(temperature))
        do column = 1, 4
            call widen(least(:, column), greatest(:, column), given(:, column))
        end do
        call widen(least(:, 5), greatest(:, 5), temperature)
    end subroutine rate_block

    pure subroutine widen(least, greatest, values)
        real(c_double), intent(inout) :: least(lanes), greatest(lanes)
        real(c_double), intent(in) :: values(lanes, block_size/lanes)
        real(c_double) :: low, high
        integer :: lane, group

        do lane = 1, lanes
            low = least(lane)
            high = greatest(lane)
            do group = 1, block_size/lanes
                low = merge(values(lane, group), low, values(lane, group) < low)
                high = merge(values(lane, group), high, values(lane, group) > high)
            end do
            least(lane) = low
            greatest(lane) = high
        end do
    end subroutine widen
end module rate_binding
