!> The four programs for a Fortran caller, in double precision; docs/fortran.md is the manual.
!> Each routine here checks its input, supplies the default steam table and calls the port.

! Such options remove the tests for NaN, or reorder the arithmetic. Meson overrides them.
#if __FINITE_MATH_ONLY__
#error "surfcond needs NaN: compile it without -Ofast, -ffast-math and -ffinite-math-only"
#elif __ASSOCIATIVE_MATH__ || __RECIPROCAL_MATH__
#error "compile surfcond without -funsafe-math-optimizations, -fassociative-math, -freciprocal-math"
#endif

module surfcond
    use, intrinsic :: iso_fortran_env, only: dp => real64, int64
    use surfcond_conb2, only: conb2_card, conb2_result, conb2_section
    use surfcond_conb2_search, only: port_of_conb2 => conb2
    use surfcond_condi, only: condi_card, condi_result, port_of_condi => condi
    use surfcond_pkdt, only: pkdt_card, pkdt_result, port_of_pkdt => pkdt
    use surfcond_pkdt2, only: pkdt2_result, port_of_pkdt2 => pkdt2
    use surfcond_status, only: invalid_card, invalid_table, no_heat_transfer, no_result, &
                               not_converged, overflow, pressure_too_high, pressure_too_low, &
                               step_too_coarse, success
    use surfcond_steam_tables, only: condi_pressures, condi_temperatures, pkdt_pressures, &
                                     pkdt_technical_pressures, pkdt_temperatures
    implicit none (type, external)
    private
    public :: dp, condi, conb2, pkdt, pkdt2, condi_card, conb2_card, pkdt_card, steam_table
    public :: condi_result, conb2_result, conb2_section, pkdt_result, pkdt2_result
    public :: success, no_result, overflow, pressure_too_low, pressure_too_high, no_heat_transfer
    public :: not_converged, step_too_coarse, invalid_card, invalid_table

    type :: steam_table
        real(dp), allocatable :: temperatures(:)  !! °C, ascending
        real(dp), allocatable :: pressures(:)  !! kPa, ascending
        real(dp), allocatable :: technical_pressures(:)  !! kgf/cm²; if left out, from the pressures
    end type steam_table

    real(dp), parameter :: technical_atmosphere = 98.0665_dp  !! kPa in one kgf/cm²
    !> With all bits set a real is NaN and an integer is -1. A result is filled with these after
    !> a failure, so that nobody takes what was left in it for an answer.
    integer(int64), parameter :: no_values(64) = -1

contains

    pure subroutine condi(card, found, status, table, extrapolated)
        type(condi_card), intent(in) :: card
        type(condi_result), intent(out) :: found
        integer, intent(out) :: status
        type(steam_table), intent(in), optional :: table
        logical, intent(out), optional :: extrapolated  !! the results rest on values beyond it
        type(steam_table) :: used

        call choose_table(table, steam_table(condi_temperatures, condi_pressures), used, status)
        if (.not. is_possible(card%water_inlet, card%passes, [ &
            card%steam_flow, card%water_speed, card%inner_diameter, card%enthalpy_drop, &
            card%outer_diameter - card%inner_diameter, card%material_factor, card%pressure, &
            card%water_flow])) status = invalid_card
        if (status == success) then
            call port_of_condi(card, used%temperatures, used%pressures, found, status)
        end if
        if (status /= success) found = transfer(no_values, found)
        if (present(extrapolated)) extrapolated = is_extrapolated( &
            status, used%pressures, [card%pressure])
    end subroutine condi

    pure subroutine conb2(card, found, status, table, extrapolated)
        type(conb2_card), intent(in) :: card
        type(conb2_result), intent(out) :: found
        integer, intent(out) :: status
        type(steam_table), intent(in), optional :: table
        logical, intent(out), optional :: extrapolated  !! the results rest on values beyond it
        type(steam_table) :: used

        call choose_table(table, pkdt_table(), used, status)
        if (.not. is_possible(card%water_inlet, card%passes, [ &
            card%steam_flow, card%water_speed, card%inner_diameter, card%enthalpy_drop, &
            card%outer_diameter - card%inner_diameter, card%material_factor, card%pressure, &
            card%tube_length])) status = invalid_card
        if (status == success) then
            call port_of_conb2(card, used%temperatures, used%pressures, found, status)
        end if
        if (status /= success) found = transfer(no_values, found)
        if (present(extrapolated)) extrapolated = is_extrapolated(status, used%temperatures, &
            [found%first%saturation_temperature, found%second%saturation_temperature])
    end subroutine conb2

    pure subroutine pkdt(card, found, status, table, extrapolated)
        type(pkdt_card), intent(in) :: card
        type(pkdt_result), intent(out) :: found
        integer, intent(out) :: status
        type(steam_table), intent(in), optional :: table
        logical, intent(out), optional :: extrapolated  !! the results rest on values beyond it
        type(steam_table) :: used

        call choose_table(table, pkdt_table(), used, status)
        if (.not. is_possible(card%water_inlet, card%passes, &
                              [sizes_and_flows(card), card%material_factor])) status = invalid_card
        if (status == success) then
            call port_of_pkdt(card, used%temperatures, used%pressures, used%technical_pressures, &
                              found, status)
        end if
        if (status /= success) found = transfer(no_values, found)
        if (present(extrapolated)) extrapolated = is_extrapolated( &
            status, used%temperatures, [found%saturation_temperature])
    end subroutine pkdt

    pure subroutine pkdt2(card, found, status, table, extrapolated)
        type(pkdt_card), intent(in) :: card
        type(pkdt2_result), intent(out) :: found
        integer, intent(out) :: status
        type(steam_table), intent(in), optional :: table
        logical, intent(out), optional :: extrapolated  !! the results rest on values beyond it
        type(steam_table) :: used

        call choose_table(table, pkdt_table(), used, status)
        if (.not. is_possible(card%water_inlet, card%passes, sizes_and_flows(card))) then
            status = invalid_card
        end if
        if (status == success) then
            call port_of_pkdt2(card, used%temperatures, used%pressures, used%technical_pressures, &
                               found, status)
        end if
        if (status /= success) found = transfer(no_values, found)
        if (present(extrapolated)) extrapolated = is_extrapolated(status, used%temperatures, &
            [found%first%saturation_temperature, found%second%saturation_temperature])
    end subroutine pkdt2

    pure type(steam_table) function pkdt_table()
        pkdt_table = steam_table(pkdt_temperatures, pkdt_pressures, pkdt_technical_pressures)
    end function pkdt_table

    !> The caller's table if there is one, else the default; in either case with all three columns.
    pure subroutine choose_table(given, default, used, status)
        type(steam_table), intent(in), optional :: given
        type(steam_table), intent(in) :: default
        type(steam_table), intent(out) :: used
        integer, intent(out) :: status
        integer :: rows

        if (present(given)) then
            used = given
        else
            used = default
        end if
        status = invalid_table
        if (.not. (allocated(used%temperatures) .and. allocated(used%pressures))) return
        if (.not. allocated(used%technical_pressures)) then
            used%technical_pressures = used%pressures/technical_atmosphere
        end if
        rows = size(used%temperatures)
        if (rows < 2 .or. size(used%pressures) /= rows) return
        if (size(used%technical_pressures) /= rows) return
        if (.not. all(is_positive(rises(used%temperatures)))) return
        if (.not. all(is_positive([used%pressures, rises(used%pressures)]))) return
        if (any(used%technical_pressures > huge(1.0_dp))) return
        ! Rounding may make two of these equal. That does no harm, since they are never searched.
        if (all([used%technical_pressures, rises(used%technical_pressures)] >= 0)) status = success
    end subroutine choose_table

    !> False after a failure, which leaves no results and perhaps no table.
    pure logical function is_extrapolated(status, column, sought)
        integer, intent(in) :: status
        real(dp), allocatable, intent(in) :: column(:)  !! the one that INTERP has searched
        real(dp), intent(in) :: sought(:)

        is_extrapolated = .false.
        if (status /= success) return
        is_extrapolated = any(sought < column(lbound(column, 1)) &
                              .or. sought > column(ubound(column, 1)))
    end function is_extrapolated

    !> From each row to the next.
    pure function rises(column)
        real(dp), intent(in) :: column(:)
        real(dp) :: rises(size(column) - 1)
        rises = column(2:) - column(:size(column) - 1)
    end function rises

    pure function sizes_and_flows(card) result(values)
        type(pkdt_card), intent(in) :: card
        real(dp) :: values(7)
        values = [card%inner_diameter, card%area, card%enthalpy_drop, card%tube_count, &
                  card%water_flow, card%steam_flow, card%nominal_steam_flow]
    end function sizes_and_flows

    pure logical function is_possible(water_inlet, passes, others)
        real(dp), intent(in) :: water_inlet  !! °C, from -273 to 100
        real(dp), intent(in) :: passes  !! a whole number
        real(dp), intent(in) :: others(:)  !! values that must be positive
        is_possible = water_inlet >= -273 .and. water_inlet <= 100 .and. passes == aint(passes) &
                      .and. all(is_positive([passes, others]))
    end function is_possible

    !> False for NaN and infinity too.
    elemental logical function is_positive(value)
        real(dp), intent(in) :: value
        is_positive = value > 0 .and. value <= huge(value)
    end function is_positive
end module surfcond
