!> The method's equations and solvers on rows of plain doubles.
module method_binding
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    use air_removal, only: air_leakage, mixture_temperature, suction_pressure, suction_volume
    use fouling, only: infer_cleanliness
    use heat_balance, only: mean_temperature_difference, required_area, terminal_difference, &
                            transfer_units, water_rise
    use heat_transfer, only: boundary_share, method_terms
    use hydraulics, only: resistance
    use missing_values, only: is_missing, missing
    use rating, only: condenser, rate
    use saturation, only: saturation_pressure, saturation_temperature
    use sizing, only: design_brief, section_design, size_sections
    use status_codes, only: success, unknown_kernel
    use steam_passages, only: lane_share, passage_speed
    use tube_geometry, only: pi, specific_load, tube_count, tube_length, water_speed
    implicit none (type, external)
    private
    public :: run_method

    !> As in surfcond._native.Equation.
    enum, bind(c)
        enumerator :: coefficient_id = 1, rate_id, size_id, infer_id
        enumerator :: saturation_pressure_id, saturation_temperature_id, water_rise_id
        enumerator :: mean_difference_id, required_area_id, transfer_units_id
        enumerator :: terminal_difference_id, boundary_share_id, specific_load_id
        enumerator :: water_speed_id, tube_count_id, tube_length_id, resistance_id
        enumerator :: air_leakage_id, suction_pressure_id, mixture_temperature_id
        enumerator :: suction_volume_id, passage_speed_id, lane_share_id
    end enum

contains

    pure subroutine run_method(id, count, points, inputs, width, outputs, status) bind(c)
        integer(c_int), intent(in) :: id, count, points, width
        real(c_double), intent(in) :: inputs(count, points)
        real(c_double), intent(out) :: outputs(width, points)
        integer(c_int), intent(out) :: status(points)
        integer :: point

        do point = 1, points
            outputs(:, point) = missing
            status(point) = success
            if (any(is_missing(inputs(:, point)))) cycle
            call run_point(id, inputs(:, point), outputs(:, point), status(point))
        end do
    end subroutine run_method

    !> x holds the arguments in the order of the procedure that id names.
    pure subroutine run_point(id, x, y, status)
        integer, intent(in) :: id
        real(c_double), intent(in) :: x(:)
        real(c_double), intent(inout), contiguous :: y(:)
        integer, intent(inout) :: status
        type(design_brief) :: brief
        type(section_design) :: design

        select case (id)
        case (coefficient_id)
            y = transfer(method_terms(x(1), x(2), x(3), x(4), x(5), x(6), x(7)), y, size(y))
        case (rate_id)
            y = transfer(rate(unit_of(x), x(8), x(9), x(10), x(11)), y, size(y))
        case (size_id)
            brief = design_brief(x(1), x(2), x(3), x(4), x(5), x(6), x(7), x(8), x(9), x(10), &
                                 x(11), x(12), x(13))
            call size_sections(brief, design, status)
            y = transfer(design, y, size(y))
        case (infer_id)
            call infer_cleanliness(unit_of(x), x(8), x(9), x(10), x(11), x(12), y(1), status)
        case (saturation_pressure_id)
            y = saturation_pressure(x(1))
        case (saturation_temperature_id)
            y = saturation_temperature(x(1))
        case (water_rise_id)
            y = water_rise(x(1), x(2), x(3))
        case (mean_difference_id)
            y = mean_temperature_difference(x(1), x(2), x(3))
        case (required_area_id)
            y = required_area(x(1), x(2), x(3), x(4))
        case (transfer_units_id)
            y = transfer_units(x(1), x(2), x(3), x(4))
        case (terminal_difference_id)
            y = terminal_difference(x(1), x(2))
        case (boundary_share_id)
            y = boundary_share(x(1))
        case (specific_load_id)
            y = specific_load(x(1), x(2))
        case (water_speed_id)
            y = water_speed(x(1), x(2), x(3), x(4), pi/4)
        case (tube_count_id)
            y = tube_count(x(1), x(2), x(3), x(4), 4/pi)
        case (tube_length_id)
            y = tube_length(x(1), x(2), x(3), pi)
        case (resistance_id)
            y = resistance(x(1), x(2), x(3), x(4), x(5))
        case (air_leakage_id)
            y = air_leakage(x(1))
        case (suction_pressure_id)
            y = suction_pressure(x(1))
        case (mixture_temperature_id)
            y = mixture_temperature(x(1), x(2))
        case (suction_volume_id)
            y = suction_volume(x(1), x(2), x(3))
        case (passage_speed_id)
            y = passage_speed(x(1), x(2), x(3), x(4))
        case (lane_share_id)
            y = lane_share(x(1), x(2), x(3), x(4))
        case default
            status = unknown_kernel
        end select
    end subroutine run_point

    pure function unit_of(x) result(unit)
        real(c_double), intent(in) :: x(:)
        type(condenser) :: unit
        unit = condenser(x(1), x(2), x(3), x(4), x(5), x(6), x(7))
    end function unit_of
end module method_binding
