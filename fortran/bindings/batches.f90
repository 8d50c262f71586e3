!> Takes a kernel through arrays, a batch of points at a time. The generated loops call this.
!> The last batch is filled up with copies, so that a point's result does not depend on its place.
module batches
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    use, intrinsic :: iso_fortran_env, only: dp => real64, int8
    use batch_size, only: batch
    use surfcond_status, only: no_result, success
    use watching, only: extremes, is_missing, least_and_greatest, missing, reset, watch
    implicit none (type, external)
    private
    public :: batch, stored, extremes, input_stream, result_stream, batch_cursor
    public :: open_input, open_result, start, next_batch, copy, prefetch, finish_batch, report

    !> The output modes: Python wants nothing of a result, its array, or only its extremes.
    integer, parameter :: dropped = 0, stored = 1, watched = 2

    type :: input_stream
        real(dp), pointer, contiguous :: whole(:)  !! Python's array
        real(dp), pointer, contiguous :: values(:)  !! of this batch: a part of it, or the buffer
        real(dp) :: buffer(batch)  !! for a single value, and for the end of an array
        logical :: varies  !! from point to point
        logical :: is_new  !! this batch may have other values than the one before
        type(extremes) :: seen
    end type input_stream

    type :: result_stream
        real(dp), pointer, contiguous :: whole(:)  !! Python's array
        real(dp), pointer, contiguous :: values(:)  !! of this batch: a part of it, or the buffer
        real(dp) :: buffer(batch)  !! for a result that is not stored, and for the end of an array
        integer :: output_mode
        type(extremes) :: seen
    end type result_stream

    !> Where a loop stands: its batch is the points from first to last.
    type :: batch_cursor
        integer :: points, first, last
        logical :: has_missing  !! an input is NaN in this batch or an earlier one
        integer :: status(batch)
    end type batch_cursor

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

    subroutine open_result(output, values, output_mode)
        type(result_stream), intent(out), target :: output
        real(dp), intent(inout), target, contiguous :: values(:)  !! untouched unless it is stored
        integer, intent(in) :: output_mode
        output%whole => values
        output%output_mode = output_mode
        if (output_mode == watched) call reset(output%seen)
    end subroutine open_result

    pure subroutine start(cursor, points, watches)
        type(batch_cursor), intent(out) :: cursor
        integer, intent(in) :: points
        type(extremes), intent(out) :: watches(:)
        cursor%points = points
        cursor%last = 0
        cursor%has_missing = .false.
        call reset(watches)
    end subroutine start

    !> Points each stream at its part of the batch. False when no point is left.
    logical function next_batch(cursor, inputs, results)
        type(batch_cursor), intent(inout) :: cursor
        type(input_stream), intent(inout), target :: inputs(:)
        type(result_stream), intent(inout), target :: results(:)
        integer :: item

        next_batch = cursor%last < cursor%points
        if (.not. next_batch) return
        cursor%first = cursor%last + 1
        cursor%last = min(cursor%last + batch, cursor%points)
        cursor%status = success
        do item = 1, size(inputs)
            call advance(inputs(item), cursor)
        end do
        do item = 1, size(results)
            results(item)%values => results(item)%buffer
            if (results(item)%output_mode /= stored .or. is_short(cursor)) cycle
            results(item)%values => results(item)%whole(cursor%first:cursor%last)
        end do
    end function next_batch

    subroutine advance(input, cursor)
        type(input_stream), intent(inout), target :: input
        type(batch_cursor), intent(inout) :: cursor
        integer :: point

        input%is_new = input%varies .or. cursor%first == 1
        if (.not. input%varies) then
            if (is_missing(input%buffer(1))) cursor%has_missing = .true.
            return
        end if
        input%values => input%whole(cursor%first:cursor%last)
        if (is_short(cursor)) then
            do point = 1, batch
                input%buffer(point) = input%values(min(point, size(input%values)))
            end do
            input%values => input%buffer
        end if
        call prefetch(input%values, 2*batch, batch)
        call watch(input%seen, input%values)
        if (is_missing(sum(input%seen%total))) cursor%has_missing = .true.
    end subroutine advance

    !> From a component of the kernel's derived type, unless nobody wants it.
    subroutine copy(found, output)
        real(dp), intent(in) :: found(batch)
        type(result_stream), intent(inout) :: output
        if (output%output_mode /= dropped) call assign(found, output%values)
    end subroutine copy

    pure subroutine assign(found, values)
        real(dp), intent(in) :: found(batch)
        real(dp), intent(out) :: values(batch)
        values = found
    end subroutine assign

    !> A point with a missing input, or for which the kernel has no result, is missing throughout.
    subroutine finish_batch(cursor, inputs, results, status)
        type(batch_cursor), intent(inout) :: cursor
        type(input_stream), intent(in), target :: inputs(:)
        type(result_stream), intent(inout), target :: results(:)
        integer(int8), intent(inout) :: status(cursor%points)
        integer :: item, count

        if (cursor%has_missing) then
            do item = 1, size(inputs)
                call mark_missing(inputs(item)%values, cursor%status)
            end do
        end if
        if (minval(cursor%status) == no_result) then
            do item = 1, size(results)
                if (results(item)%output_mode == dropped) cycle
                call blank(cursor%status, results(item)%values)
            end do
            cursor%status = max(cursor%status, success)
        end if
        count = cursor%last - cursor%first + 1
        status(cursor%first:cursor%last) = int(cursor%status(:count), int8)
        do item = 1, size(results)
            call deliver(results(item), cursor)
        end do
    end subroutine finish_batch

    subroutine deliver(output, cursor)
        type(result_stream), intent(inout) :: output
        type(batch_cursor), intent(in) :: cursor
        integer :: count

        count = cursor%last - cursor%first + 1
        if (output%output_mode == watched) then
            output%buffer(count + 1:) = output%buffer(count)  ! the port leaves these unset
            call watch(output%seen, output%buffer)
        else if (output%output_mode == stored .and. is_short(cursor)) then
            output%whole(cursor%first:cursor%last) = output%buffer(:count)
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
            if (results(item)%output_mode /= watched) cycle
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

    pure logical function is_short(cursor)
        type(batch_cursor), intent(in) :: cursor
        is_short = cursor%last - cursor%first + 1 < batch
    end function is_short
end module batches
