!> CONDI: the cooling surface of a one-section condenser.
module condi_program
    ! allow(use-all)
    use surfcond_arithmetic
    use batch_size, only: batch
    use coefficient_factors, only: factors, multiply_factors, set_speed_factor, &
                                   set_temperature_factor
    use heat_balance, only: mean_temperature_difference, required_area, water_heat_capacity, &
                            water_rise
    use heat_transfer, only: pass_factor
    use program_constants, only: short_four_over_pi, short_pi, surface_factor
    use surfcond_status, only: no_heat_transfer, not_converged, pressure_too_low, success
    use table_lookup, only: interp
    use tube_geometry, only: specific_load, tube_count, tube_length
    implicit none (type, external)
    private
    public :: condi_result, condi

    real(dp), parameter :: first_load = 11.5_dp, load_tolerance = 0.01_dp  !! g/(m² s)
    integer, parameter :: most_iterations = 20000

    type, extends(factors) :: condi_result
        type(number), dimension(batch) :: cooling_ratio, water_rise, water_outlet
        type(number), dimension(batch) :: saturation_temperature, mean_temperature_difference
        type(number), dimension(batch) :: area, tube_count, tube_length
        type(number), dimension(batch) :: assumed_steam_load, specific_steam_load
        real(dp) :: iterations(batch)
    end type condi_result

contains

    pure subroutine condi(steam_flow, water_inlet, water_speed, inner_diameter, outer_diameter, &
                          enthalpy_drop, material_factor, passes, pressure, water_flow, &
                          temperatures, pressures, found, status)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: steam_flow, water_flow  !! kg/s
        type(number), intent(in) :: water_inlet(batch)  !! °C
        type(number), intent(in) :: water_speed(batch)  !! m/s
        type(number), intent(in), dimension(batch) :: inner_diameter, outer_diameter  !! mm
        type(number), intent(in) :: enthalpy_drop(batch)  !! kJ/kg
        type(number), intent(in), dimension(batch) :: material_factor, passes
        type(number), intent(in) :: pressure(batch)  !! kPa
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:)  !! the steam table
        type(condi_result), intent(out) :: found
        integer, intent(out) :: status(batch)
        type(number) :: cleanliness(batch)

        found%cooling_ratio = water_flow/steam_flow
        found%water_rise = water_rise(enthalpy_drop, found%cooling_ratio, water_heat_capacity)
        found%water_outlet = water_inlet + found%water_rise
        found%saturation_temperature = interp(pressures, temperatures, pressure)
        found%mean_temperature_difference = mean_temperature_difference( &
            found%saturation_temperature, water_inlet, found%water_rise)

        cleanliness = surface_factor*material_factor
        call set_speed_factor(found%factors, cleanliness, water_speed, &
                              inner_diameter, water_inlet)
        found%pass_factor = pass_factor(passes, water_inlet)
        call settle_load(steam_flow, water_inlet, enthalpy_drop, found, status)
        found%tube_count = tube_count(water_flow, passes, water_speed, inner_diameter, &
                                      short_four_over_pi)
        found%tube_length = tube_length(found%area, found%tube_count, outer_diameter, short_pi)
        status = merge(pressure_too_low, status, found%saturation_temperature <= found%water_outlet)
    end subroutine condi

    !> A point that has settled keeps its assumed load, and so its results, while the others go on.
    pure subroutine settle_load(steam_flow, water_inlet, enthalpy_drop, found, status)
        type(number), intent(in), dimension(batch) :: steam_flow, water_inlet, enthalpy_drop
        type(condi_result), intent(inout) :: found
        integer, intent(out) :: status(batch)
        real(dp) :: gap(batch)  !! between the loads; not positive where there is no next pass
        integer :: iteration

        found%assumed_steam_load = constant(first_load)
        found%iterations = 1
        do iteration = 1, most_iterations
            call set_temperature_factor(found%factors, found%assumed_steam_load, water_inlet, &
                                        in_kilograms=.false.)
            call multiply_factors(found%factors)
            found%area = required_area(steam_flow, enthalpy_drop, found%heat_transfer_coefficient, &
                                       found%mean_temperature_difference)
            found%specific_steam_load = specific_load(steam_flow, found%area)

            gap = to_double(abs(found%assumed_steam_load - found%specific_steam_load)) &
                  - to_double(constant(load_tolerance))
            gap = merge(gap, 0.0_dp, to_double(found%heat_transfer_coefficient) > 0)
            gap = merge(gap, 0.0_dp, gap <= huge(gap))
            if (count(gap > 0) == 0) exit
            call assume_anew(gap, found%specific_steam_load, found%assumed_steam_load, &
                             found%iterations)
        end do
        status = verdict(gap, found%heat_transfer_coefficient, found%specific_steam_load, &
                         found%iterations)
    end subroutine settle_load

    elemental subroutine assume_anew(gap, computed, assumed, iterations)
        real(dp), value :: gap
        type(number), value :: computed
        type(number), intent(inout) :: assumed
        real(dp), intent(inout) :: iterations
        type(number) :: earlier
        earlier = assumed
        assumed = merge(computed, earlier, gap > 0)
        iterations = iterations + merge(1.0_dp, 0.0_dp, gap > 0)
    end subroutine assume_anew

    elemental function verdict(gap, coefficient, load, iterations) result(status)
        real(dp), value :: gap, iterations
        type(number), value :: coefficient, load
        integer :: status
        status = merge(not_converged, success, gap > 0)
        if (coefficient <= 0.0_dp) status = no_heat_transfer
        ! A fault after the first pass means that the load has run away.
        if (fault(load) /= success) status = merge(not_converged, fault(load), iterations > 1)
    end function verdict
end module condi_program
