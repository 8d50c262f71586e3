!> CONB2: the cooling surface of each of two sections in series.
!> The original walks the steam load in fixed steps. The mean pressure rises with the load, so a
!> search over the step number finds the step on which the walk stops.
module conb2_program
    use, intrinsic :: iso_fortran_env, only: int64
    ! allow(use-all)
    use surfcond_arithmetic
    use batch_size, only: batch
    use conb2_trial, only: conb2_card, conb2_result, try_load
    use surfcond_status, only: no_heat_transfer, pressure_too_high, pressure_too_low, &
                            step_too_coarse, success
    implicit none (type, external)
    private
    public :: conb2

    real(dp), parameter :: first_load = 10.5_dp, load_step = 0.0001_dp  !! g/(m² s)
    real(dp), parameter :: pressure_window = 0.001_dp  !! kPa
    integer, parameter :: most_steps_down = 104999  !! one more leaves no load
    integer, parameter :: most_steps_up = 10000000
    integer, parameter :: first_stride = 4096
    integer, parameter :: secant_trials = 12  !! then the search halves, which always ends

contains

    pure subroutine conb2(steam_flow, water_inlet, water_speed, outer_diameter, inner_diameter, &
                          tube_length, enthalpy_drop, material_factor, passes, pressure, &
                          temperatures, pressures, every_step, found, status)
        !f2py kernel
        type(number), intent(in) :: steam_flow(batch)  !! to one section, kg/s
        type(number), intent(in) :: water_inlet(batch)  !! °C
        type(number), intent(in) :: water_speed(batch)  !! m/s
        type(number), intent(in), dimension(batch) :: outer_diameter, inner_diameter  !! mm
        type(number), intent(in) :: tube_length(batch)  !! m
        type(number), intent(in) :: enthalpy_drop(batch)  !! kJ/kg
        type(number), intent(in), dimension(batch) :: material_factor, passes
        type(number), intent(in) :: pressure(batch)  !! the mean of the sections, kPa
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:)  !! the steam table
        integer, intent(in) :: every_step  !! 1 walks as the original did, for tests and benchmarks
        type(conb2_result), intent(out) :: found
        integer, intent(out) :: status(batch)
        type(conb2_card) :: card
        integer, dimension(batch) :: direction, limit, steps

        card = conb2_card(steam_flow=steam_flow, water_inlet=water_inlet, water_speed=water_speed, &
                          outer_diameter=outer_diameter, inner_diameter=inner_diameter, &
                          tube_length=tube_length, enthalpy_drop=enthalpy_drop, &
                          material_factor=material_factor, passes=passes)
        found%specific_steam_load = constant(first_load)
        call try_load(card, temperatures, pressures, found)
        direction = heading(found)
        limit = merge(most_steps_up, most_steps_down, direction > 0)
        if (every_step == 1) then
            call walk(found, steps)
        else
            call search(found, steps)
        end if
        found%steps = direction*steps

        status = merge(merge(pressure_too_high, pressure_too_low, direction > 0), step_too_coarse, &
                       heading(found) == direction)
        where (heading(found) == 0) status = success
        where (.not. transfers_heat(found)) status = no_heat_transfer
        where (fault(found%mean_pressure) /= success) status = fault(found%mean_pressure)

    contains

        !> Which way the original steps next: 1 up, -1 down, 0 not at all.
        pure function heading(trial) result(way)
            type(conb2_result), intent(in) :: trial
            integer :: way(batch)
            type(number) :: gap(batch)
            gap = pressure - trial%mean_pressure
            way = merge(merge(-1, 0, gap < 0.0_dp), 1, gap < pressure_window)
            where (fault(gap) /= success .or. .not. transfers_heat(trial)) way = 0
        end function heading

        pure subroutine walk(trial, taken)
            type(conb2_result), intent(inout) :: trial
            integer, intent(out) :: taken(batch)
            integer :: way(batch)

            taken = 0
            do
                way = merge(direction, 0, heading(trial) == direction .and. taken < limit)
                if (all(way == 0)) exit
                trial%specific_steam_load = trial%specific_steam_load &
                                            + real(way, dp)*constant(load_step)
                taken = taken + abs(way)
                call try_load(card, temperatures, pressures, trial)
            end do
        end subroutine walk

        !> Narrows the steps between the last that the walk passes and the first that it does not.
        pure subroutine search(trial, taken)
            type(conb2_result), intent(inout) :: trial
            integer, intent(out) :: taken(batch)
            integer, dimension(batch) :: passed, stopped, earlier
            real(dp), dimension(batch) :: aim, reached, reached_earlier, estimate
            logical :: is_settled
            integer :: round

            aim = to_double(pressure) - merge(pressure_window, 0.0_dp, direction > 0)
            passed = 0
            stopped = merge(0, limit + 1, direction == 0)
            taken = 0
            reached = to_double(trial%mean_pressure)
            estimate = first_stride
            do round = 1, secant_trials + bit_size(limit)
                earlier = taken
                reached_earlier = reached
                is_settled = all(stopped - passed <= 1)
                where (round > secant_trials .or. .not. abs(estimate - passed) <= limit)
                    estimate = (passed + stopped)/2
                end where
                taken = min(max(ceiling(estimate), passed + 1), stopped - 1)
                where (stopped - passed <= 1) taken = min(stopped, limit)
                if (is_settled .and. all(taken == earlier)) exit
                trial%specific_steam_load = load_after(taken, direction)
                call try_load(card, temperatures, pressures, trial)
                if (is_settled) exit
                where (heading(trial) == direction)
                    passed = taken
                else where
                    stopped = taken
                end where
                reached = to_double(trial%mean_pressure)
                estimate = taken + (aim - reached)*(taken - earlier)/(reached - reached_earlier)
            end do
        end subroutine search
    end subroutine conb2

    pure function transfers_heat(trial) result(does)
        type(conb2_result), intent(in) :: trial
        logical :: does(batch)
        does = .not. (trial%first%heat_transfer_coefficient <= 0.0_dp &
                      .or. trial%second%heat_transfer_coefficient <= 0.0_dp)
    end function transfers_heat

    !> The load after so many steps, with the rounding of each addition.
    !> Between two powers of two every addition rounds alike, so those are made at one go.
    elemental function load_after(count, direction) result(load)
        integer, intent(in) :: count, direction
        type(number) :: load, step, previous, change
        real(dp) :: edge
        integer :: remaining, repeats

        load = constant(first_load)
        step = real(direction, dp)*constant(load_step)
        remaining = count
        do while (remaining > 0)
            previous = load
            load = load + step
            remaining = remaining - 1
            edge = power_of_two_below(to_double(load))
            if (edge /= power_of_two_below(to_double(previous))) cycle
            change = load - previous
            if (direction > 0) edge = 2*edge
            repeats = min(remaining, max(int((edge - to_double(load))/to_double(change)) - 1, 0))
            load = load + real(repeats, dp)*change
            remaining = remaining - repeats
        end do
    end function load_after

    elemental function power_of_two_below(value) result(power)
        real(dp), intent(in) :: value  !! positive
        real(dp) :: power
        power = transfer(shiftl(shiftr(transfer(value, 0_int64), 52), 52), power)
    end function power_of_two_below
end module conb2_program
