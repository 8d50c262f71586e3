!> PKDT and PKDT2: one operating point of a condenser with one or two sections.
module pkdt_program
    ! allow(use-all)
    use arithmetic
    use heat_balance, only: part_load_difference, terminal_difference, transfer_units, &
                            water_heat_capacity, water_rise
    use heat_transfer, only: boundary_share, coefficient_terms, cold_water_coefficient, &
                             cold_water_factor, combine_terms, pass_factor, temperature_factor
    use program_constants, only: short_quarter_pi, surface_factor
    use status_codes, only: no_heat_transfer, success
    use table_lookup, only: interp
    use tube_geometry, only: water_speed
    implicit none (type, external)
    private
    public :: pkdt_input, pkdt_output, pkdt, pkdt2

    real(dp), parameter :: warmest_inlet = 45.0_dp  !! °C
    real(dp), parameter :: pkdt2_material_factor = 0.95_dp

    !> In the order of the cards.
    type :: pkdt_input
        sequence
        type(number) :: passes, inner_diameter, material_factor, area, enthalpy_drop, tube_count
        type(number) :: water_flow, water_inlet, steam_flow, nominal_steam_flow
    end type pkdt_input

    !> In the order of the fields of surfcond.PkdtResult.
    type :: pkdt_output
        sequence
        type(coefficient_terms) :: terms
        type(number) :: water_inlet, water_speed, specific_load, nominal_cooling_ratio
        type(number) :: nominal_water_rise, transfer_units, nominal_terminal_difference
        type(number) :: relative_load, load_sum, boundary_steam_flow, cooling_ratio, water_rise
        type(number) :: water_outlet, terminal_difference, saturation_temperature
        type(number) :: technical_pressure, pressure
    end type pkdt_output

contains

    pure subroutine pkdt(given, table, found, status)
        type(pkdt_input), intent(in) :: given
        type(number), intent(in) :: table(:, :)  !! columns of °C, kPa and kgf/cm²
        type(pkdt_output), intent(out) :: found
        integer, intent(out) :: status
        ! Quirk: no pass factor.
        call rate_section(given, table, given%water_inlet, given%material_factor, &
                          constant(1.0_dp), found, status)
    end subroutine pkdt

    pure subroutine pkdt2(given, table, sections, too_warm, status)
        type(pkdt_input), intent(in) :: given
        type(number), intent(in) :: table(:, :)  !! columns of °C, kPa and kgf/cm²
        type(pkdt_output), intent(inout) :: sections(2)
        logical, intent(out) :: too_warm  !! the original printed T1B2>45
        integer, intent(out) :: status
        type(number) :: inlet
        integer :: section

        too_warm = .false.
        inlet = given%water_inlet
        do section = 1, 2
            ! Quirk: the material factor on the card is not used.
            call rate_section(given, table, inlet, constant(pkdt2_material_factor), &
                              pass_factor(given%passes, inlet), sections(section), status)
            inlet = sections(section)%water_outlet
            too_warm = section == 1 .and. .not. inlet <= warmest_inlet
            if (too_warm .and. status == no_heat_transfer) status = success
            if (too_warm .or. status /= success) return
        end do
    end subroutine pkdt2

    pure subroutine rate_section(given, table, inlet, material_factor, passes, found, status)
        type(pkdt_input), intent(in) :: given
        type(number), intent(in) :: table(:, :)
        type(number), intent(in) :: inlet  !! °C
        type(number), intent(in) :: material_factor
        type(number), intent(in) :: passes  !! the factor of equation (4.6)
        type(pkdt_output), intent(out) :: found
        integer, intent(out) :: status
        type(number) :: cleanliness, load, cold_water, temperature, share

        cleanliness = surface_factor*material_factor
        load = given%nominal_steam_flow/given%area
        cold_water = cold_water_coefficient(load, in_kilograms=.true.)
        temperature = temperature_factor(cold_water, cleanliness, inlet)
        ! Quirk: above 45 °C the cold-water equation comes back.
        if (.not. inlet <= warmest_inlet) then
            temperature = cold_water_factor(cold_water, cleanliness, inlet)
        end if

        found%water_inlet = inlet
        found%specific_load = load*1000.0_dp
        found%water_speed = water_speed(given%water_flow, given%passes, given%inner_diameter, &
                                        given%tube_count, short_quarter_pi)
        found%terms = combine_terms(cleanliness, found%water_speed, given%inner_diameter, inlet, &
                                    cold_water, temperature, passes)
        found%nominal_cooling_ratio = given%water_flow/given%nominal_steam_flow
        found%nominal_water_rise = water_rise(given%enthalpy_drop, found%nominal_cooling_ratio, &
                                              water_heat_capacity)
        found%transfer_units = transfer_units(found%terms%coefficient, given%area, &
                                              given%water_flow, water_heat_capacity)
        found%nominal_terminal_difference = terminal_difference(found%nominal_water_rise, &
                                                                found%transfer_units)

        share = boundary_share(inlet)
        found%relative_load = given%steam_flow/given%nominal_steam_flow
        found%load_sum = share + found%relative_load
        found%boundary_steam_flow = share*given%nominal_steam_flow
        found%terminal_difference = part_load_difference( &
            found%nominal_terminal_difference, given%steam_flow, given%nominal_steam_flow, share)
        found%cooling_ratio = given%water_flow/given%steam_flow
        found%water_rise = water_rise(given%enthalpy_drop, found%cooling_ratio, water_heat_capacity)
        found%water_outlet = inlet + found%water_rise
        found%saturation_temperature = (inlet + found%terminal_difference) + found%water_rise
        found%pressure = interp(table(:, 1), table(:, 2), found%saturation_temperature)
        found%technical_pressure = interp(table(:, 1), table(:, 3), found%saturation_temperature)

        status = fault(found%pressure)
        if (status == success .and. found%terms%coefficient <= 0.0_dp) status = no_heat_transfer
    end subroutine rate_section
end module pkdt_program
