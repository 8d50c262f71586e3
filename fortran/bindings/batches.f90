!> The one route from arrays to a kernel, which works on a batch of points at a time.
!> Every point goes through a full batch, so its result does not depend on its place in an array.
module batches
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    use, intrinsic :: iso_fortran_env, only: dp => real64, int8
    use batch_size, only: batch
    use surfcond_status, only: no_result, success
    use watching, only: extremes, is_missing, least_and_greatest, missing, reset, watch
    implicit none (type, external)
    private
    public :: batch, stored, extremes, input_stream, result_stream, walk
    public :: open_input, open_result, start, next_batch, copy, prefetch, finish_batch, report

    !> What becomes of a result: nothing, an array, or only its extremes.
    integer, parameter :: dropped = 0, stored = 1, watched = 2

    type :: input_stream
        real(dp), pointer, contiguous :: whole(:), values(:)
        real(dp) :: buffer(batch)  !! for a single value, and for the end of an array
        logical :: varies, is_new
        type(extremes) :: seen
    end type input_stream

    type :: result_stream
        real(dp), pointer, contiguous :: whole(:), values(:)
        real(dp) :: buffer(batch)  !! for a result that is not stored, and for the end of an array
        integer :: fate
        type(extremes) :: seen
    end type result_stream

    type :: walk
        integer :: points, first, last
        logical :: has_gaps  !! an input is missing in this batch or an earlier one
        integer :: status(batch)
    end type walk

    interface
        !> Dozens of streams at once are more than a processor follows by itself.
        pure subroutine prefetch(values, first, count) bind(c)
            import :: batch, c_double, c_int
            implicit none (type, external)
            real(c_double), intent(in) :: values(batch)
            integer(c_int), value :: first, count
        end subroutine prefetch
    end interface

contains

    subroutine open_input(input, values, points)
        type(input_stream), intent(out), target :: input
        real(dp), intent(in), target, contiguous :: values(:)
        integer, intent(in) :: points
        input%whole => values
        input%values => input%buffer
        input%varies = size(values) == points .and. points > 1
        if (input%varies) then
            call reset(input%seen)
        else
            input%buffer = values(1)
        end if
    end subroutine open_input

    subroutine open_result(output, values, fate)
        type(result_stream), intent(out), target :: output
        real(dp), intent(inout), target, contiguous :: values(:)  !! untouched unless it is stored
        integer, intent(in) :: fate
        output%whole => values
        output%fate = fate
        if (fate == watched) call reset(output%seen)
    end subroutine open_result

    pure subroutine start(step, points, watches)
        type(walk), intent(out) :: step
        integer, intent(in) :: points
        type(extremes), intent(out) :: watches(:)
        step%points = points
        step%last = 0
        step%has_gaps = .false.
        call reset(watches)
    end subroutine start

    !> Points each stream at its part of the batch. False when no point is left.
    logical function next_batch(step, inputs, results)
        type(walk), intent(inout) :: step
        type(input_stream), intent(inout), target :: inputs(:)
        type(result_stream), intent(inout), target :: results(:)
        integer :: item

        next_batch = step%last < step%points
        if (.not. next_batch) return
        step%first = step%last + 1
        step%last = min(step%last + batch, step%points)
        step%status = success
        do item = 1, size(inputs)
            call advance(inputs(item), step)
        end do
        do item = 1, size(results)
            results(item)%values => results(item)%buffer
            if (results(item)%fate /= stored .or. is_short(step)) cycle
            results(item)%values => results(item)%whole(step%first:step%last)
        end do
    end function next_batch

    subroutine advance(input, step)
        type(input_stream), intent(inout), target :: input
        type(walk), intent(inout) :: step
        integer :: point

        input%is_new = input%varies .or. step%first == 1
        if (.not. input%varies) then
            if (is_missing(input%buffer(1))) step%has_gaps = .true.
            return
        end if
        input%values => input%whole(step%first:step%last)
        if (is_short(step)) then
            do point = 1, batch
                input%buffer(point) = input%values(min(point, size(input%values)))
            end do
            input%values => input%buffer
        end if
        call prefetch(input%values, 2*batch, batch)
        call watch(input%seen, input%values)
        if (is_missing(sum(input%seen%total))) step%has_gaps = .true.
    end subroutine advance

    !> From a component of the kernel's derived type, unless nobody wants it.
    subroutine copy(found, output)
        real(dp), intent(in) :: found(batch)
        type(result_stream), intent(inout) :: output
        if (output%fate /= dropped) call assign(found, output%values)
    end subroutine copy

    pure subroutine assign(found, values)
        real(dp), intent(in) :: found(batch)
        real(dp), intent(out) :: values(batch)
        values = found
    end subroutine assign

    !> A point with a missing input, or for which the kernel has no result, is missing throughout.
    subroutine finish_batch(step, inputs, results, status)
        type(walk), intent(inout) :: step
        type(input_stream), intent(in), target :: inputs(:)
        type(result_stream), intent(inout), target :: results(:)
        integer(int8), intent(inout) :: status(step%points)
        integer :: item, count

        if (step%has_gaps) then
            do item = 1, size(inputs)
                call mark_missing(inputs(item)%values, step%status)
            end do
        end if
        if (minval(step%status) == no_result) then
            do item = 1, size(results)
                if (results(item)%fate /= dropped) call blank(step%status, results(item)%values)
            end do
            step%status = max(step%status, success)
        end if
        count = step%last - step%first + 1
        status(step%first:step%last) = int(step%status(:count), int8)
        do item = 1, size(results)
            call deliver(results(item), step)
        end do
    end subroutine finish_batch

    subroutine deliver(output, step)
        type(result_stream), intent(inout) :: output
        type(walk), intent(in) :: step

        if (output%fate == watched) call watch(output%seen, output%values)
        if (output%fate == stored .and. is_short(step)) then
            output%whole(step%first:step%last) = output%buffer(:step%last - step%first + 1)
        end if
    end subroutine deliver

    !> The least and greatest of each input, watch and watched result, in that order.
    pure subroutine report(inputs, watches, results, seen)
        type(input_stream), intent(in) :: inputs(:)
        type(extremes), intent(in) :: watches(:)
        type(result_stream), intent(in) :: results(:)
        real(dp), intent(out) :: seen(2, size(inputs) + size(watches) + size(results))
        integer :: item, before

        do item = 1, size(inputs)
            seen(:, item) = inputs(item)%whole(1)
            if (inputs(item)%varies) seen(:, item) = least_and_greatest(inputs(item)%seen)
        end do
        do item = 1, size(watches)
            seen(:, size(inputs) + item) = least_and_greatest(watches(item))
        end do
        before = size(inputs) + size(watches)
        do item = 1, size(results)
            seen(:, before + item) = missing
            if (results(item)%fate /= watched) cycle
            seen(:, before + item) = least_and_greatest(results(item)%seen)
        end do
    end subroutine report

    pure subroutine mark_missing(values, status)
        real(dp), intent(in) :: values(batch)
        integer, intent(inout) :: status(batch)
        status = merge(no_result, status, is_missing(values))
    end subroutine mark_missing

    pure subroutine blank(status, values)
        integer, intent(in) :: status(batch)
        real(dp), intent(inout) :: values(batch)
        values = merge(missing, values, status == no_result)
    end subroutine blank

    pure logical function is_short(step)
        type(walk), intent(in) :: step
        is_short = step%last - step%first + 1 < batch
    end function is_short
end module batches
