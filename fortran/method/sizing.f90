!> Sections in series that give a mean pressure: section 5 of the guidelines, for any coefficient
!> method. The surface follows from k alone; no low-load rule applies.
module sizing
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    use coefficient_methods, only: coefficient_method, coefficient_of
    use condensers, only: condenser, set_up_condenser_fouling, set_up_condenser_surface, &
                          set_up_condenser_tubes
    use cooling_water, only: properties_of, water_properties
    use heat_balance, only: mean_temperature_difference, required_area, water_rise
    use rating, only: heat_the_water, transfer_heat, water_side
    use rising_root, only: begin_search, most_trials, root_search, take_value
    use saturation, only: critical_temperature, saturation_pressure, saturation_temperature
    use surfcond_status, only: pressure_too_high, pressure_too_low, success
    use tube_geometry, only: area_for_load, flow_per_pass, specific_load, tube_area, tube_count, &
                             length_of_tubes => tube_length, tube_sheet_area
    use watching, only: is_missing
    implicit none (type, external)
    private
    public :: design, size_sections

    real(dp), parameter :: lightest_load = 1.0e-6_dp, heaviest_load = 1.0e4_dp  !! g/(m² s)
    real(dp), parameter :: usual_load = 10  !! g/(m² s)

    !> Sizes are the mean of the sections.
    type :: design
        real(dp), dimension(batch) :: area, tube_count, tube_length, tube_sheet_area, water_flow
        real(dp), dimension(batch) :: specific_steam_load, total_area, cooling_ratio
        !> The mean pressure that is reached, and the state of the last section.
        real(dp), dimension(batch) :: pressure, saturation_temperature, terminal_difference
        real(dp), dimension(batch) :: last_inlet, water_outlet, heat_transfer_coefficient
    end type design

contains

    !> A design that cannot be met comes back as the nearest one that can.
    pure subroutine size_sections(method, water, steam_flow, pressure, water_inlet, water_speed, &
                                  inner_diameter, tube_diameter, enthalpy_drop, cleanliness, &
                                  passes, tube_sheet_fill, water_flow, cooling_ratio, tube_length, &
                                  steam_shares, area_shares, found, status)
        !f2py kernel
        type(coefficient_method), intent(in) :: method
        type(water_properties), intent(in) :: water
        real(dp), intent(in) :: steam_flow(batch)  !! to all sections, kg/s
        real(dp), intent(in) :: pressure(batch)  !! the mean, weighted by steam flow, kPa
        real(dp), intent(in) :: water_inlet(batch)  !! °C
        real(dp), intent(in) :: water_speed(batch)  !! m/s
        real(dp), intent(in), dimension(batch) :: inner_diameter, tube_diameter  !! mm
        real(dp), intent(in) :: enthalpy_drop(batch)  !! kJ/kg
        real(dp), intent(in), dimension(batch) :: cleanliness, passes, tube_sheet_fill
        !> One of these is given, for all points, and the others are 0: kg/s, a ratio, m.
        real(dp), intent(in), dimension(batch) :: water_flow, cooling_ratio, tube_length
        !> Each section's part of the whole, in the order of the water.
        real(dp), intent(in), contiguous :: steam_shares(:), area_shares(:)
        type(design), intent(out) :: found
        integer, intent(out) :: status(batch)
        type(condenser) :: unit
        type(root_search) :: search
        real(dp), dimension(batch) :: guess, ones
        logical :: is_exact(batch), has_length
        integer :: sections, trial

        sections = min(size(steam_shares), size(area_shares))
        has_length = count(tube_length > 0) > 0
        ones = 1
        call set_up_condenser_fouling(unit, cleanliness, ones)
        guess = usual_load
        is_exact = .false.
        if (.not. has_length) then
            found%water_flow = water_flow + cooling_ratio*steam_flow
            call size_middle_section(found, guess, unit)
            guess = merge(guess, 0.0_dp, guess < heaviest_load)
            if (sections == 1) is_exact = guess > lightest_load
            guess = merge(guess, usual_load, guess > lightest_load)
            ! Where the water leaves as warm as the steam, one trial shows that no load will do.
            if (sections == 1) guess = merge(guess, lightest_load, found%terminal_difference > 0)
        end if
        ! A point with a missing input gets no result, and must not prolong its batch's search.
        if (count(is_exact) < batch) is_exact = is_exact .or. is_missing( &
            steam_flow + pressure + water_inlet + water_speed + inner_diameter + enthalpy_drop &
            + cleanliness + passes + water_flow + cooling_ratio + tube_length)
        status = success
        if (count(is_exact) < batch) then
            call begin_search(search, guess, lightest_load, heaviest_load, .not. is_exact)
            do trial = 1, most_trials
                call rate_design(search%x, is_exact, unit, found)
                call take_value(search, found%pressure/pressure - 1)
                if (count(search%is_open) == 0) exit
            end do
            call rate_design(search%x, is_exact, unit, found)
            status = merge(pressure_too_low, status, search%x <= lightest_load)
            status = merge(pressure_too_high, status, search%x >= heaviest_load)
        end if
        found%total_area = sections*found%area
        found%cooling_ratio = found%water_flow/steam_flow
        found%tube_length = length_of_tubes(found%area, found%tube_count, tube_diameter)
        found%tube_sheet_area = tube_sheet_area(found%tube_count, tube_diameter, tube_sheet_fill)

    contains

        !> Equation (5.1) for a section halfway along the water: the answer if it is the only one.
        !> In every method k is linear in the specific load, so two values of it settle that load.
        pure subroutine size_middle_section(middle, load, unit)
            type(design), intent(inout) :: middle
            real(dp), intent(out) :: load(batch)
            type(condenser), intent(inout) :: unit
            real(dp), dimension(batch) :: steam, capacity, volume, rise, inlet, load_per_k
            real(dp), dimension(batch) :: k, slope, trial_area

            call properties_of(water, steam_flow, middle%water_flow, water_inlet, enthalpy_drop, &
                               capacity, volume)
            middle%tube_count = tube_count(middle%water_flow*volume, passes, water_speed, &
                                           inner_diameter)
            steam = steam_flow/sections
            rise = steam*water_rise(enthalpy_drop, middle%water_flow, capacity)
            inlet = water_inlet + rise*(sections - 1)/2
            middle%saturation_temperature = saturation_temperature(pressure)
            load_per_k = mean_temperature_difference(middle%saturation_temperature, inlet, rise)
            load_per_k = specific_load(1.0_dp, required_area(1.0_dp, enthalpy_drop, 1.0_dp, &
                                                             load_per_k))

            trial_area = area_for_load(steam, usual_load)
            call set_up_condenser_tubes(unit, middle%tube_count, inner_diameter, passes)
            call set_up_condenser_surface(unit, trial_area, steam)
            call coefficient_of(method, unit, water_speed, inlet, rise, k)
            trial_area = trial_area/2
            call set_up_condenser_surface(unit, trial_area, steam)
            call coefficient_of(method, unit, water_speed, inlet, rise, slope)
            slope = (slope - k)/usual_load
            k = (k - slope*usual_load)/(1 - slope*load_per_k)

            middle%last_inlet = inlet
            middle%water_outlet = inlet + rise
            middle%terminal_difference = middle%saturation_temperature - middle%water_outlet
            load = merge(k*load_per_k, 0.0_dp, middle%terminal_difference > 0)
            middle%specific_steam_load = load
            middle%area = area_for_load(steam, load)
            middle%pressure = pressure
            middle%heat_transfer_coefficient = k
        end subroutine size_middle_section

        !> The design that a mean specific load implies, except at the points to keep.
        pure subroutine rate_design(load, keep, unit, trial)
            real(dp), intent(in) :: load(batch)
            logical, intent(in) :: keep(batch)
            type(design), intent(inout) :: trial
            type(condenser), intent(inout) :: unit
            type(water_side) :: side
            real(dp), dimension(batch) :: area, steam, surface, inlet, temperature, mean
            real(dp), dimension(batch) :: k, difference
            integer :: section

            area = area_for_load(steam_flow/sections, load)
            if (has_length) then  ! Otherwise the tubes stay those of the middle section.
                call fill_tubes(area, trial)
                call set_up_condenser_tubes(unit, trial%tube_count, inner_diameter, passes)
            end if
            inlet = water_inlet
            mean = 0
            do section = 1, sections
                steam = steam_shares(section)*steam_flow
                surface = area_shares(section)*sections*area
                call set_up_condenser_surface(unit, surface, steam)
                call heat_the_water(water, unit, steam, trial%water_flow, inlet, enthalpy_drop, &
                                    side)
                call transfer_heat(method, unit, side, trial%water_flow, inlet, k, difference)
                if (section == sections) trial%last_inlet = inlet
                inlet = inlet + side%rise
                temperature = min(inlet + difference, critical_temperature)
                mean = mean + steam_shares(section)*saturation_pressure(temperature)
                mean = merge(mean, huge(mean), temperature < critical_temperature)
            end do
            trial%specific_steam_load = load
            trial%area = merge(trial%area, area, keep)
            trial%pressure = merge(trial%pressure, mean, keep)
            trial%saturation_temperature = merge(trial%saturation_temperature, temperature, keep)
            trial%terminal_difference = merge(trial%terminal_difference, difference, keep)
            trial%water_outlet = merge(trial%water_outlet, inlet, keep)
            trial%heat_transfer_coefficient = merge(trial%heat_transfer_coefficient, k, keep)
        end subroutine rate_design

        !> The tubes of the given length that make up an area, and the water that they carry.
        pure subroutine fill_tubes(area, trial)
            real(dp), intent(in) :: area(batch)
            type(design), intent(inout) :: trial
            real(dp), dimension(batch) :: litres, capacity, volume
            integer :: round

            trial%tube_count = area/tube_area(tube_diameter, tube_length)
            litres = flow_per_pass(water_speed, inner_diameter, trial%tube_count/passes)
            trial%water_flow = litres
            ! The density depends on the flow through the rise, by a thousandth each round.
            do round = 1, min(water%terms, 5)
                call properties_of(water, steam_flow, trial%water_flow, water_inlet, &
                                   enthalpy_drop, capacity, volume)
                trial%water_flow = litres/volume
            end do
        end subroutine fill_tubes
    end subroutine size_sections
end module sizing
