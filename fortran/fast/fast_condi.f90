!> CONDI for a batch of points, in double precision. programs/condi.f90 is the port, and the tests
!> hold this to it.
module fast_condi_program
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    use coefficient_factors, only: factors, multiply_factors, set_speed_factor, &
                                   set_temperature_factor
    use heat_balance, only: mean_temperature_difference, required_area, water_heat_capacity, &
                            water_rise
    use heat_transfer, only: pass_factor
    use program_constants, only: four_over_pi_ratio, pi_ratio, surface_factor
    use surfcond_arithmetic, only: fault
    use surfcond_status, only: no_heat_transfer, not_converged, pressure_too_low, success
    use table_lookup, only: interp
    use tube_geometry, only: specific_load, tube_count, tube_length
    implicit none (type, external)
    private
    public :: condi_results, fast_condi

    real(dp), parameter :: first_load = 11.5_dp, load_tolerance = 0.01_dp  !! g/(m² s)
    integer, parameter :: most_iterations = 20000

    type, extends(factors) :: condi_results
        real(dp), dimension(batch) :: cooling_ratio, water_rise, water_outlet
        real(dp), dimension(batch) :: saturation_temperature, mean_temperature_difference
        real(dp), dimension(batch) :: area, tube_count, tube_length
        real(dp), dimension(batch) :: assumed_steam_load, specific_steam_load
        real(dp) :: iterations(batch)
    end type condi_results

contains

    pure subroutine fast_condi(steam_flow, water_inlet, water_speed, inner_diameter, &
                               outer_diameter, enthalpy_drop, material_factor, passes, pressure, &
                               water_flow, temperatures, pressures, found, status)
        !f2py kernel
        real(dp), intent(in), dimension(batch) :: steam_flow, water_flow  !! kg/s
        real(dp), intent(in) :: water_inlet(batch)  !! °C
        real(dp), intent(in) :: water_speed(batch)  !! m/s
        real(dp), intent(in), dimension(batch) :: inner_diameter, outer_diameter  !! mm
        real(dp), intent(in) :: enthalpy_drop(batch)  !! kJ/kg
        real(dp), intent(in), dimension(batch) :: material_factor, passes
        real(dp), intent(in) :: pressure(batch)  !! kPa
        real(dp), intent(in), contiguous :: temperatures(:), pressures(:)  !! the steam table
        type(condi_results), intent(out) :: found
        integer, intent(out) :: status(batch)
        real(dp) :: cleanliness(batch)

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
        call iterate_load(steam_flow, water_inlet, enthalpy_drop, found, status)
        found%tube_count = four_over_pi_ratio &
                           *tube_count(water_flow, passes, water_speed, inner_diameter)
        found%tube_length = tube_length(found%area, found%tube_count, outer_diameter)/pi_ratio
        status = merge(pressure_too_low, status, found%saturation_temperature <= found%water_outlet)
    end subroutine fast_condi

    !> A point that has converged keeps its assumed load, and so its results, while others go on.
    pure subroutine iterate_load(steam_flow, water_inlet, enthalpy_drop, found, status)
        real(dp), intent(in), dimension(batch) :: steam_flow, water_inlet, enthalpy_drop
        type(condi_results), intent(inout) :: found
        integer, intent(out) :: status(batch)
        real(dp) :: gap(batch)  !! between the two loads; 0 where the iteration has failed
        integer :: iteration

        found%assumed_steam_load = first_load
        found%iterations = 1
        do iteration = 1, most_iterations
            call set_temperature_factor(found%factors, found%assumed_steam_load, water_inlet)
            call multiply_factors(found%factors)
            found%area = required_area(steam_flow, enthalpy_drop, found%heat_transfer_coefficient, &
                                       found%mean_temperature_difference)
            found%specific_steam_load = specific_load(steam_flow, found%area)

            gap = abs(found%assumed_steam_load - found%specific_steam_load)
            gap = merge(gap, 0.0_dp, found%heat_transfer_coefficient > 0)
            gap = merge(gap, 0.0_dp, gap <= huge(gap))
            if (count(gap > load_tolerance) == 0) exit
            call update_load(gap, found%specific_steam_load, found%assumed_steam_load, &
                             found%iterations)
        end do
        status = final_status(gap, found%heat_transfer_coefficient, found%specific_steam_load, &
                              found%iterations)
    end subroutine iterate_load

    !> The arguments are copied first, because a merge of two values in memory does not vectorise.
    elemental subroutine update_load(gap, computed, assumed, iterations)
        real(dp), value :: gap, computed
        real(dp), intent(inout) :: assumed, iterations
        real(dp) :: earlier
        earlier = assumed
        assumed = merge(computed, earlier, gap > load_tolerance)
        iterations = iterations + merge(1.0_dp, 0.0_dp, gap > load_tolerance)
    end subroutine update_load

    elemental function final_status(gap, coefficient, load, iterations) result(status)
        real(dp), value :: gap, coefficient, load, iterations
        integer :: status
        status = merge(not_converged, success, gap > load_tolerance)
        if (coefficient <= 0) status = no_heat_transfer
        ! An overflow after the first iteration means a runaway load.
        if (fault(load) /= success) status = merge(not_converged, fault(load), iterations > 1)
    end function final_status
end module fast_condi_program
