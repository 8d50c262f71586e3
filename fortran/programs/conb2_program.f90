!> CONB2: the cooling surface of each of two sections in series.
!> The original walks the steam load in fixed steps. The mean pressure rises with the load, so
!> bisection over the step number finds the step on which the walk stops.
module conb2_program
    ! allow(use-all)
    use arithmetic
    use conb2_trial, only: conb2_input, conb2_output, try_load
    use status_codes, only: no_heat_transfer, pressure_too_high, pressure_too_low, &
                            step_too_coarse, success
    implicit none (type, external)
    private
    public :: conb2

    real(dp), parameter :: first_load = 10.5_dp, load_step = 0.0001_dp  !! g/(m² s)
    real(dp), parameter :: pressure_window = 0.001_dp  !! kPa
    integer, parameter :: most_steps_down = 104999  !! one more leaves no load
    integer, parameter :: most_steps_up = 10000000
    integer, parameter :: first_stride = 4096

contains

    pure subroutine conb2(given, temperatures, pressures, every_step, found, status)
        type(conb2_input), intent(in) :: given
        type(number), intent(in) :: temperatures(:), pressures(:)  !! the steam table, °C and kPa
        logical, intent(in) :: every_step  !! walk as the original did, for tests and benchmarks
        type(conb2_output), intent(out) :: found
        integer, intent(out) :: status
        type(number) :: step
        integer :: direction, limit, steps

        found = try_load(given, temperatures, pressures, constant(first_load))
        direction = heading(found)
        step = real(direction, dp)*constant(load_step)
        limit = merge(most_steps_up, most_steps_down, direction > 0)
        steps = 0
        if (every_step) then
            do while (direction /= 0 .and. heading(found) == direction .and. steps < limit)
                found = try_load(given, temperatures, pressures, found%specific_load + step)
                steps = steps + 1
            end do
        else if (direction /= 0) then
            steps = last_step()
            found = after(steps)
        end if
        found%steps = constant(real(direction*steps, dp))

        if (fault(found%mean_pressure) /= success) then
            status = fault(found%mean_pressure)
        else if (.not. transfers_heat(found)) then
            status = no_heat_transfer
        else if (heading(found) == 0) then
            status = success
        else if (heading(found) == direction) then
            status = merge(pressure_too_high, pressure_too_low, direction > 0)
        else
            status = step_too_coarse
        end if

    contains

        !> Which way the original steps next: 1 up, -1 down, 0 not at all.
        pure integer function heading(trial)
            type(conb2_output), intent(in) :: trial
            type(number) :: gap
            gap = given%pressure - trial%mean_pressure
            heading = 1
            if (gap < pressure_window) heading = 0
            if (gap < 0.0_dp) heading = -1
            if (fault(gap) /= success .or. .not. transfers_heat(trial)) heading = 0
        end function heading

        pure function after(count) result(trial)
            integer, intent(in) :: count
            type(conb2_output) :: trial
            trial = try_load(given, temperatures, pressures, load_after(count, step))
        end function after

        pure integer function last_step()
            integer :: passed, middle
            passed = 0
            last_step = first_stride
            do while (heading(after(last_step)) == direction)
                if (last_step == limit) return
                passed = last_step
                last_step = min(2*last_step, limit)
            end do
            do while (last_step - passed > 1)
                middle = (passed + last_step)/2
                if (heading(after(middle)) == direction) then
                    passed = middle
                else
                    last_step = middle
                end if
            end do
        end function last_step
    end subroutine conb2

    pure logical function transfers_heat(trial)
        type(conb2_output), intent(in) :: trial
        transfers_heat = .not. (trial%first%terms%coefficient <= 0.0_dp &
                                .or. trial%second%terms%coefficient <= 0.0_dp)
    end function transfers_heat

    !> The load after so many additions of step, with the rounding of each.
    !> Between two powers of two every addition rounds alike, so those are made at one go.
    pure function load_after(count, step) result(load)
        integer, intent(in) :: count
        type(number), intent(in) :: step
        type(number) :: load, previous, change
        real(dp) :: edge
        integer :: remaining, repeats, binade

        load = constant(first_load)
        remaining = count
        do while (remaining > 0)
            previous = load
            load = load + step
            remaining = remaining - 1
            binade = exponent(to_double(load))
            if (binade /= exponent(to_double(previous))) cycle
            change = load - previous
            edge = scale(merge(0.5_dp, 1.0_dp, change < 0.0_dp), binade)
            repeats = min(remaining, max(int((edge - to_double(load))/to_double(change)) - 1, 0))
            load = load + real(repeats, dp)*change
            remaining = remaining - repeats
        end do
    end function load_after
end module conb2_program
