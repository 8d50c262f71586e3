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
    integer, parameter :: block_size = 128  !! as BLOCK in surfcond.method._vector
    integer, parameter :: lanes = 32  !! running extremes kept side by side, so that they vectorise

contains

    !> Each input has a value for each point, or is one block filled with a single value.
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
        real(c_double) :: found(block_size, 5), least(lanes, 5), greatest(lanes, 5)
        type(condenser) :: unit
        logical :: varies(4)
        integer :: first, count, at(4), column

        unit = transfer(fields, unit)
        varies = [n1, n2, n3, n4] == points
        least = huge(least)
        greatest = -huge(greatest)
        do first = 1, points, block_size
            count = min(block_size, points - first + 1)
            at = merge(first, 1, varies)
            ! An element stands for the block that begins with it: a copy would cost 15 %.
            if (count == block_size) then
                call rate_block(unit, steam_flow(at(1)), water_flow(at(2)), water_inlet(at(3)), &
                                enthalpy_drop(at(4)), pressure(first), temperature(first), &
                                difference(first), water_outlet(first), coefficient(first), &
                                at == first, least, greatest)
            else
                call rate_block(unit, padded(steam_flow(at(1)), count), &
                                padded(water_flow(at(2)), count), &
                                padded(water_inlet(at(3)), count), &
                                padded(enthalpy_drop(at(4)), count), found(:, 1), found(:, 2), &
                                found(:, 3), found(:, 4), found(:, 5), at == first, least, greatest)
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

    pure function padded(values, count) result(full)
        integer, intent(in) :: count
        real(c_double), intent(in) :: values(count)
        real(c_double) :: full(block_size)
        full = values(1)
        full(:count) = values
    end function padded

    pure subroutine rate_block(unit, steam_flow, water_flow, water_inlet, enthalpy_drop, pressure, &
                               temperature, difference, water_outlet, coefficient, is_new, &
                               least, greatest)
        type(condenser), intent(in) :: unit
        real(c_double), intent(in), dimension(block_size) :: steam_flow, water_flow, water_inlet
        real(c_double), intent(in), dimension(block_size) :: enthalpy_drop
        real(c_double), intent(out), dimension(block_size) :: pressure, temperature, difference
        real(c_double), intent(out), dimension(block_size) :: water_outlet, coefficient
        logical, intent(in) :: is_new(4)  !! which inputs the extremes have yet to take in
        real(c_double), intent(inout) :: least(lanes, 5), greatest(lanes, 5)

        call rate_many(unit, block_size, steam_flow, water_flow, water_inlet, enthalpy_drop, &
                       pressure, temperature, difference, water_outlet, coefficient)
        ! A missing input makes every result missing, and the steam temperature depends on all.
        water_outlet = merge(temperature, water_outlet, is_missing(temperature))
        coefficient = merge(temperature, coefficient, is_missing(temperature))
        if (is_new(1)) call widen(least(:, 1), greatest(:, 1), steam_flow)
        if (is_new(2)) call widen(least(:, 2), greatest(:, 2), water_flow)
        if (is_new(3)) call widen(least(:, 3), greatest(:, 3), water_inlet)
        if (is_new(4)) call widen(least(:, 4), greatest(:, 4), enthalpy_drop)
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
