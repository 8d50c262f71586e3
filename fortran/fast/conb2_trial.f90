!> One pass through CONB2's loop: the two-section condenser that a specific steam load implies.
module conb2_trial
    ! allow(use-all)
    use surfcond_arithmetic
    use batch_size, only: batch
    use coefficient_factors, only: factors, multiply_factors, set_speed_factor, &
                                   set_temperature_factor
    use heat_balance, only: terminal_difference, transfer_units, water_heat_capacity, water_rise
    use heat_transfer, only: mirrored_pass_factor, pass_factor
    use program_constants, only: short_pi, short_quarter_pi, surface_factor
    use table_lookup, only: interp
    use tube_geometry, only: area_for_load, flow_per_pass, tube_area
    implicit none (type, external)
    private
    public :: conb2_card, conb2_result, try_load

    type :: conb2_card
        type(number), dimension(batch) :: steam_flow, water_inlet, water_speed, outer_diameter
        type(number), dimension(batch) :: inner_diameter, tube_length, enthalpy_drop
        type(number), dimension(batch) :: material_factor, passes
    end type conb2_card

    type, extends(factors) :: conb2_section
        type(number), dimension(batch) :: water_inlet, transfer_units, terminal_difference
        type(number), dimension(batch) :: saturation_temperature, pressure
    end type conb2_section

    type :: conb2_result
        type(number), dimension(batch) :: specific_steam_load, area, tube_area, tube_count
        type(number), dimension(batch) :: water_flow, cooling_ratio, water_rise, mean_pressure
        real(dp) :: steps(batch)
        type(conb2_section) :: first, second
    end type conb2_result

contains

    pure subroutine try_load(card, temperatures, pressures, found)
        type(conb2_card), intent(in) :: card
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:)  !! the steam table
        type(conb2_result), intent(inout) :: found  !! comes with the load to try

        found%area = area_for_load(card%steam_flow, found%specific_steam_load)
        found%tube_area = tube_area(card%outer_diameter, card%tube_length, short_pi)
        found%tube_count = found%area/found%tube_area
        ! Quirk: all tubes count as one pass.
        found%water_flow = flow_per_pass(card%water_speed, card%inner_diameter, &
                                         found%tube_count, short_quarter_pi)
        found%cooling_ratio = found%water_flow/card%steam_flow
        found%water_rise = water_rise(card%enthalpy_drop, found%cooling_ratio, water_heat_capacity)

        found%first%water_inlet = card%water_inlet
        found%first%pass_factor = pass_factor(card%passes, card%water_inlet)
        call rate_section(found%first)
        found%second%water_inlet = card%water_inlet + found%water_rise
        found%second%pass_factor = mirrored_pass_factor(card%passes, found%second%water_inlet)
        call rate_section(found%second)
        found%mean_pressure = (found%first%pressure + found%second%pressure)/2.0_dp

    contains

        pure subroutine rate_section(section)
            type(conb2_section), intent(inout) :: section
            type(number) :: cleanliness(batch)

            cleanliness = surface_factor*card%material_factor
            call set_speed_factor(section%factors, cleanliness, &
                                  card%water_speed, card%inner_diameter, section%water_inlet)
            call set_temperature_factor(section%factors, found%specific_steam_load, &
                                        section%water_inlet, in_kilograms=.false.)
            call multiply_factors(section%factors)
            section%transfer_units = transfer_units(section%heat_transfer_coefficient, found%area, &
                                                    found%water_flow, water_heat_capacity)
            section%terminal_difference = terminal_difference(found%water_rise, &
                                                              section%transfer_units)
            section%saturation_temperature = (section%water_inlet + found%water_rise) &
                                             + section%terminal_difference
            section%pressure = interp(temperatures, pressures, section%saturation_temperature)
        end subroutine rate_section
    end subroutine try_load
end module conb2_trial
