!> CONDI: the cooling surface of a one-section condenser.
module condi_program
    ! allow(use-all)
    use arithmetic
    use heat_balance, only: mean_temperature_difference, required_area, water_heat_capacity, &
                            water_rise
    use heat_transfer, only: coefficient_terms, cold_water_coefficient, combine_terms, &
                             pass_factor, temperature_factor
    use program_constants, only: short_four_over_pi, short_pi, surface_factor
    use status_codes, only: no_heat_transfer, not_converged, pressure_too_low, success
    use table_lookup, only: interp
    use tube_geometry, only: specific_load, tube_count, tube_length
    implicit none (type, external)
    private
    public :: condi_input, condi_output, condi

    real(dp), parameter :: first_load = 11.5_dp, load_tolerance = 0.01_dp  !! g/(m² s)
    integer, parameter :: most_iterations = 20000

    !> In the order of the first card.
    type :: condi_input
        sequence
        type(number) :: steam_flow, water_inlet, water_speed, inner_diameter, outer_diameter
        type(number) :: enthalpy_drop, material_factor, passes, pressure, water_flow
    end type condi_input

    !> In the order of the fields of surfcond.CondiResult.
    type :: condi_output
        sequence
        type(coefficient_terms) :: terms
        type(number) :: cooling_ratio, water_rise, water_outlet, saturation_temperature
        type(number) :: mean_difference, area, tube_count, tube_length
        type(number) :: assumed_load, specific_load, iterations
    end type condi_output

contains

    pure subroutine condi(given, temperatures, pressures, found, status)
        type(condi_input), intent(in) :: given
        type(number), intent(in) :: temperatures(:), pressures(:)  !! the steam table, °C and kPa
        type(condi_output), intent(inout) :: found  !! filled as far as the program gets
        integer, intent(out) :: status

        found%cooling_ratio = given%water_flow/given%steam_flow
        found%water_rise = water_rise(given%enthalpy_drop, found%cooling_ratio, water_heat_capacity)
        found%water_outlet = given%water_inlet + found%water_rise
        found%saturation_temperature = interp(pressures, temperatures, given%pressure)
        status = pressure_too_low
        if (found%saturation_temperature <= found%water_outlet) return
        found%mean_difference = mean_temperature_difference( &
            found%saturation_temperature, given%water_inlet, found%water_rise)

        call settle_load(given, found, status)
        if (status /= success) return
        found%tube_count = tube_count(given%water_flow, given%passes, given%water_speed, &
                                      given%inner_diameter, short_four_over_pi)
        found%tube_length = tube_length(found%area, found%tube_count, given%outer_diameter, &
                                        short_pi)
    end subroutine condi

    pure subroutine settle_load(given, found, status)
        type(condi_input), intent(in) :: given
        type(condi_output), intent(inout) :: found
        integer, intent(out) :: status
        type(number) :: cleanliness, cold_water
        integer :: iteration

        cleanliness = surface_factor*given%material_factor
        found%specific_load = constant(first_load)
        do iteration = 1, most_iterations
            found%iterations = constant(real(iteration, dp))
            found%assumed_load = found%specific_load
            cold_water = cold_water_coefficient(found%assumed_load, in_kilograms=.false.)
            found%terms = combine_terms( &
                cleanliness, given%water_speed, given%inner_diameter, given%water_inlet, &
                cold_water, temperature_factor(cold_water, cleanliness, given%water_inlet), &
                pass_factor(given%passes, given%water_inlet))
            found%area = required_area(given%steam_flow, given%enthalpy_drop, &
                                       found%terms%coefficient, found%mean_difference)
            found%specific_load = specific_load(given%steam_flow, found%area)

            status = fault(found%specific_load)
            if (status /= success .and. iteration > 1) exit  ! the load has run away
            if (status /= success) return
            if (found%terms%coefficient <= 0.0_dp) status = no_heat_transfer
            if (status /= success) return
            if (abs(found%assumed_load - found%specific_load) <= load_tolerance) return
        end do
        status = not_converged
    end subroutine settle_load
end module condi_program
