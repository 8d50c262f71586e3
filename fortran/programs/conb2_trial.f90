!> One pass through CONB2's loop: the two-section condenser that a specific steam load implies.
module conb2_trial
    ! allow(use-all)
    use arithmetic
    use heat_balance, only: terminal_difference, transfer_units, water_heat_capacity, water_rise
    use heat_transfer, only: coefficient_terms, cold_water_coefficient, combine_terms, &
                             mirrored_pass_factor, pass_factor, temperature_factor
    use program_constants, only: short_pi, short_quarter_pi, surface_factor
    use table_lookup, only: interp
    use tube_geometry, only: area_for_load, flow_per_pass, tube_area
    implicit none (type, external)
    private
    public :: conb2_input, conb2_output, try_load

    !> In the order of the first card.
    type :: conb2_input
        sequence
        type(number) :: steam_flow, water_inlet, water_speed, outer_diameter, inner_diameter
        type(number) :: tube_length, enthalpy_drop, material_factor, passes, pressure
    end type conb2_input

    !> In the order of the fields of surfcond.Conb2Section.
    type :: conb2_section
        sequence
        type(coefficient_terms) :: terms
        type(number) :: water_inlet, transfer_units, terminal_difference
        type(number) :: saturation_temperature, pressure
    end type conb2_section

    !> In the order of the fields of surfcond.Conb2Result.
    type :: conb2_output
        sequence
        type(number) :: specific_load, area, tube_area, tube_count, water_flow
        type(number) :: cooling_ratio, water_rise, mean_pressure, steps
        type(conb2_section) :: first, second
    end type conb2_output

contains

    pure function try_load(given, temperatures, pressures, load) result(found)
        type(conb2_input), intent(in) :: given
        type(number), intent(in) :: temperatures(:), pressures(:)  !! the steam table, °C and kPa
        type(number), intent(in) :: load  !! g/(m² s)
        type(conb2_output) :: found
        type(number) :: second_inlet

        found%specific_load = load
        found%steps = constant(0.0_dp)
        found%area = area_for_load(given%steam_flow, load)
        found%tube_area = tube_area(given%outer_diameter, given%tube_length, short_pi)
        found%tube_count = found%area/found%tube_area
        ! Quirk: all tubes count as one pass.
        found%water_flow = flow_per_pass(given%water_speed, given%inner_diameter, &
                                         found%tube_count, short_quarter_pi)
        found%cooling_ratio = found%water_flow/given%steam_flow
        found%water_rise = water_rise(given%enthalpy_drop, found%cooling_ratio, water_heat_capacity)
        second_inlet = given%water_inlet + found%water_rise
        found%first = section(given%water_inlet, pass_factor(given%passes, given%water_inlet))
        found%second = section(second_inlet, mirrored_pass_factor(given%passes, second_inlet))
        found%mean_pressure = (found%first%pressure + found%second%pressure)/2.0_dp

    contains

        pure function section(inlet, passes) result(state)
            type(number), intent(in) :: inlet  !! °C
            type(number), intent(in) :: passes  !! the factor of equation (4.6)
            type(conb2_section) :: state
            type(number) :: cleanliness, cold_water

            cleanliness = surface_factor*given%material_factor
            cold_water = cold_water_coefficient(load, in_kilograms=.false.)
            state%water_inlet = inlet
            state%terms = combine_terms(cleanliness, given%water_speed, given%inner_diameter, &
                                        inlet, cold_water, &
                                        temperature_factor(cold_water, cleanliness, inlet), passes)
            state%transfer_units = transfer_units(state%terms%coefficient, found%area, &
                                                  found%water_flow, water_heat_capacity)
            state%terminal_difference = terminal_difference(found%water_rise, state%transfer_units)
            state%saturation_temperature = (inlet + found%water_rise) + state%terminal_difference
            state%pressure = interp(temperatures, pressures, state%saturation_temperature)
        end function section
    end function try_load
end module conb2_trial
