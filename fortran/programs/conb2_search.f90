!> CONB2 without its walk of thousands of steps. The mean pressure rises with the steam load, so a
!> search over the number of steps finds the step on which the walk would end, in a few trials.
!> The result is the walk's to the last bit.
module surfcond_conb2_search
    ! allow(use-all)
    use surfcond_arithmetic  ! dp, fault, and the operators of type(number)
    use surfcond_conb2, only: conb2_card, conb2_result, final_status, first_load, load_step, &
                              most_steps, next_step, pressure_window, try_load
    implicit none (type, external)
    private
    public :: conb2

    integer, parameter :: first_guess = 4096  !! steps
    integer, parameter :: secant_trials = 12  !! then the search halves its range, which always ends

contains

    pure subroutine conb2(card, temperatures, pressures, found, status)
        !f2py kernel
        type(conb2_card), intent(in) :: card
        real(dp), intent(in) :: temperatures(:), pressures(:)  !! the steam table, °C and kPa
        type(conb2_result), intent(out) :: found
        integer, intent(out) :: status
        type(conb2_result) :: tried
        integer :: too_few, enough  !! the walk goes on after the first, and not after the second
        integer :: direction, limit, steps, earlier_steps, trial
        real(dp) :: wanted, reached, reached_earlier  !! mean pressures, kPa
        real(dp) :: guess  !! steps

        steps = 0
        call try_load(load_after(steps), card, temperatures, pressures, found)
        direction = next_step(card, found)
        limit = most_steps(direction)
        too_few = 0
        enough = merge(0, limit + 1, direction == 0)

        wanted = card%pressure
        if (direction > 0) wanted = wanted - pressure_window
        reached = found%mean_pressure
        guess = first_guess
        do trial = 1, secant_trials + bit_size(limit)
            if (enough - too_few <= 1) exit
            ! A guess may be wild, or NaN.
            if (trial > secant_trials .or. .not. abs(guess - too_few) <= limit) then
                guess = (too_few + enough)/2
            end if
            earlier_steps = steps
            steps = min(max(ceiling(guess), too_few + 1), enough - 1)
            call try_load(load_after(direction*steps), card, temperatures, pressures, tried)
            if (next_step(card, tried) == direction) then
                too_few = steps
            else
                enough = steps
            end if
            ! Keep the trial on which the walk would end: the first that is enough, or its limit.
            if (steps == enough .or. steps == limit) found = tried

            ! The next guess is on the straight line through the last two trials.
            reached_earlier = reached
            reached = tried%mean_pressure
            guess = steps + (wanted - reached)*(steps - earlier_steps)/(reached - reached_earlier)
        end do
        found%steps = direction*min(enough, limit)
        status = final_status(card, found, direction)
    end subroutine conb2

    !> The walk's load after so many steps, with the rounding of each of its additions.
    !> Between two powers of two every addition rounds alike, so those are made all at once.
    pure function load_after(steps) result(load)
        integer, intent(in) :: steps  !! negative for a walk down
        type(number) :: load, step, rounded_step
        real(dp) :: before, after  !! the load, on either side of one addition
        real(dp) :: power  !! of two, at or below the load
        real(dp) :: room  !! from the load to the next power of two
        integer :: remaining, repeats

        load = first_load
        power = scale(0.5_dp, exponent(first_load))
        step = load_step
        if (steps < 0) step = -step
        remaining = abs(steps)
        do while (remaining > 0)
            before = load
            load = load + step
            after = load
            remaining = remaining - 1
            if (after >= 2*power) then
                power = 2*power
            else if (after < power) then
                power = power/2
            else
                rounded_step = after - before
                room = merge(2*power, power, steps > 0) - after
                ! Stay a step short of that power, since the step across it rounds differently.
                repeats = min(remaining, max(int(room/(after - before)) - 1, 0))
                load = load + repeats*rounded_step
                remaining = remaining - repeats
            end if
        end do
    end function load_after
end module surfcond_conb2_search
