!> The four programs on rows of plain doubles. Compiled once for each number type.
module program_binding
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    ! allow(use-all)
    use arithmetic
    use conb2_program, only: conb2
    use conb2_trial, only: conb2_input, conb2_output
    use condi_program, only: condi, condi_input, condi_output
    use missing_values, only: is_missing, missing
    use pkdt_program, only: pkdt, pkdt2, pkdt_input, pkdt_output
    use status_codes, only: success, unknown_kernel
    use table_lookup, only: interp
    implicit none (type, external)
    private
    public :: run_program

    !> As in surfcond._native.Program.
    enum, bind(c)
        enumerator :: condi_id = 1, conb2_id, conb2_every_step_id, pkdt_id, pkdt2_id, lookup_id
    end enum

contains

    pure subroutine run_program(id, rows, table, points, inputs, width, outputs, status) bind(c)
        integer(c_int), intent(in) :: id, rows, points, width
        real(c_double), intent(in) :: table(rows, 3)  !! columns of °C, kPa and kgf/cm²
        real(c_double), intent(in) :: inputs(10, points)  !! numbers that the type holds exactly
        real(c_double), intent(out) :: outputs(width, points)
        integer(c_int), intent(out) :: status(points)
        type(number) :: steam(rows, 3), given(10), found(width)
        logical :: blank
        integer :: point

        steam = constant(table)
        do point = 1, points
            outputs(:, point) = missing
            status(point) = success
            if (any(is_missing(inputs(:, point)))) cycle
            given = constant(inputs(:, point))
            call run_point(id, steam, given, found, blank, status(point))
            if (status(point) == success) status(point) = maxval(fault(found))
            if (.not. blank) outputs(:, point) = to_double(found)
        end do
    end subroutine run_program

    pure subroutine run_point(id, table, given, found, blank, status)
        integer, intent(in) :: id
        type(number), intent(in) :: table(:, :), given(10)
        type(number), intent(out), contiguous :: found(:)
        logical, intent(out) :: blank
        integer, intent(out) :: status
        type(condi_input) :: one_section
        type(conb2_input) :: two_sections
        type(pkdt_input) :: regime
        type(condi_output) :: design
        type(conb2_output) :: pair
        type(pkdt_output) :: sections(2)

        blank = .false.
        found = constant(0.0_dp)
        select case (id)
        case (condi_id)
            design = transfer(found, design)
            call condi(transfer(given, one_section), table(:, 1), table(:, 2), design, status)
            found = transfer(design, found, size(found))
        case (conb2_id, conb2_every_step_id)
            call conb2(transfer(given, two_sections), table(:, 1), table(:, 2), &
                       id == conb2_every_step_id, pair, status)
            found = transfer(pair, found, size(found))
        case (pkdt_id)
            call pkdt(transfer(given, regime), table, sections(1), status)
            found = transfer(sections(1), found, size(found))
        case (pkdt2_id)
            sections = transfer(found, sections, 2)
            call pkdt2(transfer(given, regime), table, sections, blank, status)
            found = transfer(sections, found, size(found))
        case (lookup_id)
            found = interp(table(:, 1), table(:, 2), given(1))
            status = success
        case default
            status = unknown_kernel
        end select
    end subroutine run_point
end module program_binding
