!> PKDT and PKDT2 for a batch of points, in double precision. programs/pkdt.f90 and pkdt2.f90 are
!> the port, and the tests hold these to them.
module fast_pkdt_programs
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    use coefficient_factors, only: factors, multiply_factors, set_speed_factor, &
                                   set_temperature_factor
    use heat_balance, only: terminal_difference, transfer_units, water_heat_capacity, water_rise
    use heat_transfer, only: boundary_share, cold_water_factor, pass_factor
    use program_constants, only: pi_ratio, pkdt2_material_factor, surface_factor, warmest_inlet
    use surfcond_arithmetic, only: fault
    use surfcond_status, only: no_heat_transfer, no_result, success
    use table_lookup, only: between_rows, find_rows
    use tube_geometry, only: specific_load, water_speed
    implicit none (type, external)
    private
    public :: pkdt_results, pkdt2_results, fast_pkdt, fast_pkdt2

    type, extends(factors) :: pkdt_results
        real(dp), dimension(batch) :: water_inlet, water_speed, specific_steam_load
        real(dp), dimension(batch) :: nominal_cooling_ratio, nominal_water_rise, transfer_units
        real(dp), dimension(batch) :: nominal_terminal_difference, relative_load, load_sum
        real(dp), dimension(batch) :: boundary_steam_flow, cooling_ratio, water_rise
        real(dp), dimension(batch) :: water_outlet, terminal_difference, saturation_temperature
        real(dp), dimension(batch) :: technical_pressure, pressure
    end type pkdt_results

    type :: pkdt2_results
        type(pkdt_results) :: first, second
    end type pkdt2_results

contains

    pure subroutine fast_pkdt(passes, inner_diameter, material_factor, area, enthalpy_drop, &
                              tube_count, water_flow, water_inlet, steam_flow, nominal_steam_flow, &
                              temperatures, pressures, technical_pressures, found, status)
        !f2py kernel
        real(dp), intent(in), dimension(batch) :: passes, material_factor, tube_count
        real(dp), intent(in) :: inner_diameter(batch)  !! mm
        real(dp), intent(in) :: area(batch)  !! m²
        real(dp), intent(in) :: enthalpy_drop(batch)  !! kJ/kg
        real(dp), intent(in), dimension(batch) :: water_flow, steam_flow  !! kg/s
        real(dp), intent(in) :: nominal_steam_flow(batch)  !! kg/s
        real(dp), intent(in) :: water_inlet(batch)  !! °C
        !> The steam table: °C, kPa and kgf/cm².
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:), technical_pressures(:)
        type(pkdt_results), intent(out) :: found
        integer, intent(out) :: status(batch)

        found%water_inlet = water_inlet
        found%water_speed = water_speed(water_flow, passes, inner_diameter, tube_count)/pi_ratio
        found%pass_factor = 1  ! Quirk: whatever the passes.
        call set_coefficient(found, material_factor, inner_diameter, area, nominal_steam_flow)
        call set_temperatures(found, area, enthalpy_drop, water_flow, steam_flow, &
                              nominal_steam_flow)
        call set_pressures(found, temperatures, pressures, technical_pressures, status)
    end subroutine fast_pkdt

    !> The arguments are those of one section. Where the original printed T1B2>45, the
    !> status is no_result.
    pure subroutine fast_pkdt2(passes, inner_diameter, material_factor, area, enthalpy_drop, &
                               tube_count, water_flow, water_inlet, steam_flow, &
                               nominal_steam_flow, temperatures, pressures, technical_pressures, &
                               found, status)
        !f2py kernel
        real(dp), intent(in) :: material_factor(batch)  !! Quirk: read, but not used.
        real(dp), intent(in), dimension(batch) :: passes, inner_diameter, area, enthalpy_drop
        real(dp), intent(in), dimension(batch) :: tube_count, water_flow, water_inlet
        real(dp), intent(in), dimension(batch) :: steam_flow, nominal_steam_flow
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:), technical_pressures(:)
        type(pkdt2_results), intent(out) :: found
        integer, intent(out) :: status(batch)
        integer :: second_status(batch)
        real(dp) :: fixed_factor(batch)

        fixed_factor = pkdt2_material_factor
        found%first%pass_factor = pass_factor(passes, water_inlet)
        call rate_section(water_inlet, found%first, status)
        found%second%pass_factor = pass_factor(passes, found%first%water_outlet)
        call rate_section(found%first%water_outlet, found%second, second_status)
        status = merge(second_status, status, status == success)
        status = merge(status, no_result, found%second%water_inlet <= warmest_inlet &
                                          .or. fault(found%first%pressure) /= success)

    contains

        pure subroutine rate_section(inlet, section, its_status)
            real(dp), intent(in) :: inlet(batch)
            type(pkdt_results), intent(inout) :: section  !! comes with its pass factor
            integer, intent(out) :: its_status(batch)

            section%water_inlet = inlet
            section%water_speed = water_speed(water_flow, passes, inner_diameter, tube_count) &
                                  /pi_ratio
            call set_coefficient(section, fixed_factor, inner_diameter, area, nominal_steam_flow)
            call set_temperatures(section, area, enthalpy_drop, water_flow, steam_flow, &
                                  nominal_steam_flow)
            call set_pressures(section, temperatures, pressures, technical_pressures, its_status)
        end subroutine rate_section
    end subroutine fast_pkdt2

    pure subroutine set_coefficient(found, material_factor, inner_diameter, area, nominal_flow)
        type(pkdt_results), intent(inout) :: found
        real(dp), intent(in), dimension(batch) :: material_factor, inner_diameter, area
        real(dp), intent(in) :: nominal_flow(batch)
        real(dp), dimension(batch) :: cleanliness, cold_water

        found%specific_steam_load = specific_load(nominal_flow, area)
        cleanliness = surface_factor*material_factor
        call set_speed_factor(found%factors, cleanliness, found%water_speed, &
                              inner_diameter, found%water_inlet)
        call set_temperature_factor(found%factors, found%specific_steam_load, found%water_inlet)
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
        type(pkdt_results), intent(inout) :: found
        real(dp), intent(in), dimension(batch) :: area, enthalpy_drop, water_flow, steam_flow
        real(dp), intent(in) :: nominal_flow(batch)
        real(dp) :: share(batch)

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
            found%nominal_terminal_difference*found%load_sum/2, &
            found%nominal_terminal_difference*found%relative_load, &
            steam_flow <= found%boundary_steam_flow)
        found%cooling_ratio = water_flow/steam_flow
        found%water_rise = water_rise(enthalpy_drop, found%cooling_ratio, water_heat_capacity)
        found%water_outlet = found%water_inlet + found%water_rise
        found%saturation_temperature = found%water_inlet + found%terminal_difference &
                                       + found%water_rise
    end subroutine set_temperatures

    pure subroutine set_pressures(found, temperatures, pressures, technical_pressures, status)
        type(pkdt_results), intent(inout) :: found
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:), technical_pressures(:)
        integer, intent(out) :: status(batch)
        integer :: rows(batch)

        rows = find_rows(temperatures, found%saturation_temperature)
        found%pressure = between_rows(temperatures, pressures, found%saturation_temperature, rows)
        found%technical_pressure = between_rows(temperatures, technical_pressures, &
                                                found%saturation_temperature, rows)
        status = fault(found%pressure)
        status = merge(no_heat_transfer, status, &
                       status == success .and. found%heat_transfer_coefficient <= 0)
    end subroutine set_pressures
end module fast_pkdt_programs
