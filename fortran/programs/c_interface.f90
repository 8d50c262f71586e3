!> The module surfcond for a C caller; surfcond.h declares these functions.
!> The port's types serve for two kinds of number, so they cannot be bind(c). Cards and results
!> are therefore copied as bytes, and a test holds each struct's layout to its Fortran type.
!> An optional argument is absent if C passes NULL. "recursive" allows several threads at once.
! allow(assumed-size)
module surfcond_c_interface
    use, intrinsic :: iso_c_binding, only: byte => c_int8_t, c_associated, c_bool, c_double, &
                                           c_f_pointer, c_int, c_ptr
    use surfcond, only: conb2, conb2_card, conb2_result, condi, condi_card, condi_result, &
                        invalid_card, pkdt, pkdt2, pkdt2_result, pkdt_card, pkdt_result, steam_table
    implicit none (type, external)
    private
    public :: surfcond_run_condi, surfcond_run_conb2, surfcond_run_pkdt, surfcond_run_pkdt2

    type, bind(c) :: c_steam_table
        integer(c_int) :: rows
        type(c_ptr) :: temperatures, pressures, technical_pressures
    end type c_steam_table

    integer(byte), parameter :: as_bytes(1) = 0  !! tells transfer to give an array of bytes

contains

    recursive integer(c_int) function surfcond_run_condi(card, table, found, extrapolated) bind(c)
        integer(byte), intent(in), optional :: card(*)
        type(c_steam_table), intent(in), optional :: table
        integer(byte), intent(out), optional :: found(*)
        logical(c_bool), intent(out), optional :: extrapolated
        type(condi_card) :: inputs
        type(condi_result) :: results
        type(steam_table), allocatable :: own_table
        integer :: status
        logical :: outside

        inputs = transfer(bytes_of(card, storage_size(inputs)/8), inputs)
        call copy_table(table, own_table)
        call condi(inputs, results, status, own_table, outside)
        call hand_over(transfer(results, as_bytes), outside, found, extrapolated, status)
        surfcond_run_condi = int(status, c_int)
    end function surfcond_run_condi

    recursive integer(c_int) function surfcond_run_conb2(card, table, found, extrapolated) bind(c)
        integer(byte), intent(in), optional :: card(*)
        type(c_steam_table), intent(in), optional :: table
        integer(byte), intent(out), optional :: found(*)
        logical(c_bool), intent(out), optional :: extrapolated
        type(conb2_card) :: inputs
        type(conb2_result) :: results
        type(steam_table), allocatable :: own_table
        integer :: status
        logical :: outside

        inputs = transfer(bytes_of(card, storage_size(inputs)/8), inputs)
        call copy_table(table, own_table)
        call conb2(inputs, results, status, own_table, outside)
        call hand_over(transfer(results, as_bytes), outside, found, extrapolated, status)
        surfcond_run_conb2 = int(status, c_int)
    end function surfcond_run_conb2

    recursive integer(c_int) function surfcond_run_pkdt(card, table, found, extrapolated) bind(c)
        integer(byte), intent(in), optional :: card(*)
        type(c_steam_table), intent(in), optional :: table
        integer(byte), intent(out), optional :: found(*)
        logical(c_bool), intent(out), optional :: extrapolated
        type(pkdt_card) :: inputs
        type(pkdt_result) :: results
        type(steam_table), allocatable :: own_table
        integer :: status
        logical :: outside

        inputs = transfer(bytes_of(card, storage_size(inputs)/8), inputs)
        call copy_table(table, own_table)
        call pkdt(inputs, results, status, own_table, outside)
        call hand_over(transfer(results, as_bytes), outside, found, extrapolated, status)
        surfcond_run_pkdt = int(status, c_int)
    end function surfcond_run_pkdt

    recursive integer(c_int) function surfcond_run_pkdt2(card, table, found, extrapolated) bind(c)
        integer(byte), intent(in), optional :: card(*)
        type(c_steam_table), intent(in), optional :: table
        integer(byte), intent(out), optional :: found(*)
        logical(c_bool), intent(out), optional :: extrapolated
        type(pkdt_card) :: inputs
        type(pkdt2_result) :: results
        type(steam_table), allocatable :: own_table
        integer :: status
        logical :: outside

        inputs = transfer(bytes_of(card, storage_size(inputs)/8), inputs)
        call copy_table(table, own_table)
        call pkdt2(inputs, results, status, own_table, outside)
        call hand_over(transfer(results, as_bytes), outside, found, extrapolated, status)
        surfcond_run_pkdt2 = int(status, c_int)
    end function surfcond_run_pkdt2

    !> A null card is read as zeros, which every program refuses.
    recursive function bytes_of(card, length) result(bytes)
        integer, intent(in) :: length
        integer(byte), intent(in), optional :: card(length)
        integer(byte) :: bytes(length)

        bytes = 0
        if (present(card)) bytes = card
    end function bytes_of

    recursive subroutine copy_table(table, own_table)
        type(c_steam_table), intent(in), optional :: table
        !> Left unallocated, it counts as an absent argument, so the default table is used.
        type(steam_table), allocatable, intent(out) :: own_table

        if (.not. present(table)) return
        allocate (own_table)
        call copy_column(table%temperatures, table%rows, own_table%temperatures)
        call copy_column(table%pressures, table%rows, own_table%pressures)
        call copy_column(table%technical_pressures, table%rows, own_table%technical_pressures)
    end subroutine copy_table

    !> A null or empty column stays unallocated, like one that a Fortran caller has left out.
    recursive subroutine copy_column(address, rows, column)
        type(c_ptr), intent(in) :: address
        integer(c_int), intent(in) :: rows
        real(c_double), allocatable, intent(out) :: column(:)
        real(c_double), pointer :: values(:)

        if (.not. c_associated(address) .or. rows < 1) return
        call c_f_pointer(address, values, [rows])
        column = values
    end subroutine copy_column

    !> Without a place for the results, the call has failed.
    recursive subroutine hand_over(results, outside, found, extrapolated, status)
        integer(byte), intent(in) :: results(:)
        logical, intent(in) :: outside
        integer(byte), intent(out), optional :: found(size(results))
        logical(c_bool), intent(out), optional :: extrapolated
        integer, intent(inout) :: status

        if (present(found)) then
            found = results
        else
            status = invalid_card
        end if
        if (present(extrapolated)) extrapolated = logical(outside .and. present(found), c_bool)
    end subroutine hand_over
end module surfcond_c_interface
