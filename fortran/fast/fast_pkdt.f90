!> PKDT and PKDT2: operating points of a condenser with one or two sections.
module pkdt_program
    ! allow(use-all)
    use surfcond_arithmetic
    use batch_size, only: batch
    use coefficient_factors, only: factors, multiply_factors, set_speed_factor, &
                                   set_temperature_factor
    use heat_balance, only: terminal_difference, transfer_units, water_heat_capacity, water_rise
    use heat_transfer, only: boundary_share, bracketed_pass_factor, cold_water_factor, pass_factor
    use program_constants, only: pkdt2_material_factor, short_quarter_pi, surface_factor, &
                                 warmest_inlet
    use surfcond_status, only: no_heat_transfer, no_result, success
    use table_lookup, only: between_rows, find_rows
    use tube_geometry, only: water_speed
    implicit none (type, external)
    private
    public :: pkdt_result, pkdt2_result, pkdt, pkdt2

    type, extends(factors) :: pkdt_result
        type(number), dimension(batch) :: water_inlet, water_speed, specific_steam_load
        type(number), dimension(batch) :: nominal_cooling_ratio, nominal_water_rise, transfer_units
        type(number), dimension(batch) :: nominal_terminal_difference, relative_load, load_sum
        type(number), dimension(batch) :: boundary_steam_flow, cooling_ratio, water_rise
        type(number), dimension(batch) :: water_outlet, terminal_difference, saturation_temperature
        type(number), dimension(batch) :: technical_pressure, pressure
    end type pkdt_result

    type :: pkdt2_result
        type(pkdt_result) :: first, second
    end type pkdt2_result

contains

    pure subroutine pkdt(passes, inner_diameter, material_factor, area, enthalpy_drop, tube_count, &
                         water_flow, water_inlet, steam_flow, nominal_steam_flow, temperatures, &
                         pressures, technical_pressures, found, status)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: passes, material_factor, tube_count
        type(number), intent(in) :: inner_diameter(batch)  !! mm
        type(number), intent(in) :: area(batch)  !! m²
        type(number), intent(in) :: enthalpy_drop(batch)  !! kJ/kg
        type(number), intent(in), dimension(batch) :: water_flow, steam_flow  !! kg/s
        type(number), intent(in) :: nominal_steam_flow(batch)  !! kg/s
        type(number), intent(in) :: water_inlet(batch)  !! °C
        !> The steam table: °C, kPa and kgf/cm².
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:), technical_pressures(:)
        type(pkdt_result), intent(out) :: found
        integer, intent(out) :: status(batch)

        found%water_inlet = water_inlet
        found%water_speed = water_speed(water_flow, passes, inner_diameter, tube_count, &
                                        short_quarter_pi)
        found%pass_factor = constant(1.0_dp)  ! Quirk: whatever the passes.
        call set_coefficient(found, material_factor, inner_diameter, area, nominal_steam_flow)
        call set_temperatures(found, area, enthalpy_drop, water_flow, steam_flow, &
                              nominal_steam_flow)
        call set_pressures(found, temperatures, pressures, technical_pressures, status)
    end subroutine pkdt

    !> The arguments are those of pkdt, for one section. Where the original printed T1B2>45, the
    !> status is no_result.
    pure subroutine pkdt2(passes, inner_diameter, material_factor, area, enthalpy_drop, &
                          tube_count, water_flow, water_inlet, steam_flow, nominal_steam_flow, &
                          temperatures, pressures, technical_pressures, found, status)
        !f2py kernel
        type(number), intent(in) :: material_factor(batch)  !! Quirk: read, but not used.
        type(number), intent(in), dimension(batch) :: passes, inner_diameter, area, enthalpy_drop
        type(number), intent(in), dimension(batch) :: tube_count, water_flow, water_inlet
        type(number), intent(in), dimension(batch) :: steam_flow, nominal_steam_flow
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:), technical_pressures(:)
        type(pkdt2_result), intent(out) :: found
        integer, intent(out) :: status(batch)
        integer :: second_status(batch)
        type(number) :: fixed_factor(batch)

        fixed_factor = constant(pkdt2_material_factor)
        found%first%pass_factor = pass_factor(passes, water_inlet)
        call rate_section(water_inlet, found%first, status)
        found%second%pass_factor = bracketed_pass_factor(passes, found%first%water_outlet)
        call rate_section(found%first%water_outlet, found%second, second_status)
        status = merge(second_status, status, status == success)
        status = merge(status, no_result, found%second%water_inlet <= warmest_inlet &
                                          .or. fault(found%first%pressure) /= success)

    contains

        pure subroutine rate_section(inlet, section, its_status)
            type(number), intent(in) :: inlet(batch)
            type(pkdt_result), intent(inout) :: section  !! comes with its pass factor
            integer, intent(out) :: its_status(batch)

            section%water_inlet = inlet
            section%water_speed = water_speed(water_flow, passes, inner_diameter, tube_count, &
                                              short_quarter_pi)
            call set_coefficient(section, fixed_factor, inner_diameter, area, nominal_steam_flow)
            call set_temperatures(section, area, enthalpy_drop, water_flow, steam_flow, &
                                  nominal_steam_flow)
            call set_pressures(section, temperatures, pressures, technical_pressures, its_status)
        end subroutine rate_section
    end subroutine pkdt2

    pure subroutine set_coefficient(found, material_factor, inner_diameter, area, nominal_flow)
        type(pkdt_result), intent(inout) :: found
        type(number), intent(in), dimension(batch) :: material_factor, inner_diameter, area
        type(number), intent(in) :: nominal_flow(batch)
        type(number), dimension(batch) :: cleanliness, cold_water
        type(number) :: load(batch)  !! kg/(m² s)

        load = nominal_flow/area
        found%specific_steam_load = load*1000.0_dp
        cleanliness = surface_factor*material_factor
        call set_speed_factor(found%factors, cleanliness, found%water_speed, &
                              inner_diameter, found%water_inlet)
        call set_temperature_factor(found%factors, load, found%water_inlet, in_kilograms=.true.)
        ! Quirk: above 45 °C the cold-water equation comes back.
        if (count(found%water_inlet <= warmest_inlet) < batch) then
            cold_water = found%cold_water_coefficient*sqrt(found%cleanliness)
            found%temperature_factor = merge(found%temperature_factor, &
                                             cold_water_factor(cold_water, found%water_inlet), &
                                             found%water_inlet <= warmest_inlet)
        end if
        call multiply_factors(found%factors)
    end subroutine set_coefficient

    pure subroutine set_temperatures(found, area, enthalpy_drop, water_flow, steam_flow, &
                                     nominal_flow)
        type(pkdt_result), intent(inout) :: found
        type(number), intent(in), dimension(batch) :: area, enthalpy_drop, water_flow, steam_flow
        type(number), intent(in) :: nominal_flow(batch)
        type(number) :: share(batch)

        found%nominal_cooling_ratio = water_flow/nominal_flow
        found%nominal_water_rise = water_rise(enthalpy_drop, found%nominal_cooling_ratio, &
                                              water_heat_capacity)
        found%transfer_units = transfer_units(found%heat_transfer_coefficient, area, water_flow, &
                                              water_heat_capacity)
        found%nominal_terminal_difference = terminal_difference(found%nominal_water_rise, &
                                                                found%transfer_units)
        share = boundary_share(found%water_inlet)
        found%relative_load = steam_flow/nominal_flow
        found%load_sum = share + found%relative_load
        found%boundary_steam_flow = share*nominal_flow
        ! Equation (9.4) up to the boundary load, (9.1) above it.
        found%terminal_difference = merge( &
            (found%nominal_terminal_difference*found%load_sum)/2.0_dp, &
            found%nominal_terminal_difference*found%relative_load, &
            steam_flow <= found%boundary_steam_flow)
        found%cooling_ratio = water_flow/steam_flow
        found%water_rise = water_rise(enthalpy_drop, found%cooling_ratio, water_heat_capacity)
        found%water_outlet = found%water_inlet + found%water_rise
        found%saturation_temperature = (found%water_inlet + found%terminal_difference) &
                                       + found%water_rise
    end subroutine set_temperatures

    pure subroutine set_pressures(found, temperatures, pressures, technical_pressures, status)
        type(pkdt_result), intent(inout) :: found
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:), technical_pressures(:)
        integer, intent(out) :: status(batch)
        integer :: rows(batch)

        rows = find_rows(temperatures, found%saturation_temperature)
        found%pressure = between_rows(temperatures, pressures, found%saturation_temperature, rows)
        found%technical_pressure = between_rows(temperatures, technical_pressures, &
                                                found%saturation_temperature, rows)
        status = fault(found%pressure)
        status = merge(no_heat_transfer, status, &
                       status == success .and. found%heat_transfer_coefficient <= 0.0_dp)
    end subroutine set_pressures
end module pkdt_program
