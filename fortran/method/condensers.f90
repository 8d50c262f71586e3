!> A condenser, a section or a bundle, with what follows from its sizes alone.
!> It is set up in three parts, so that a sweep repeats only those whose arguments vary.
module condensers
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use batch_size, only: batch
    use heat_transfer, only: cold_water_coefficient, speed_term
    use tube_geometry, only: specific_load, water_speed
    implicit none (type, external)
    private
    public :: condenser, set_up_condenser_tubes, set_up_condenser_fouling, set_up_condenser_surface

    type :: condenser
        real(dp), dimension(batch) :: area, inner_diameter, passes, cleanliness, enhancement
        real(dp), dimension(batch) :: nominal_steam_flow, load_per_flow
        real(dp) :: speed_per_flow(batch)  !! m/s for each l/s
        real(dp) :: speed_term_per_speed(batch)  !! of equation (4.2)
        real(dp) :: cold_water_coefficient(batch)  !! b of equation (4.4a)
        real(dp) :: root_of_cleanliness(batch)
    end type condenser

contains

    pure subroutine set_up_condenser_tubes(unit, tube_count, inner_diameter, passes)
        type(condenser), intent(inout) :: unit
        real(dp), intent(in), dimension(batch) :: tube_count, passes
        real(dp), intent(in) :: inner_diameter(batch)  !! mm

        unit%inner_diameter = inner_diameter
        unit%passes = passes
        unit%speed_per_flow = water_speed(1.0_dp, passes, inner_diameter, tube_count)
        unit%speed_term_per_speed = speed_term(1.0_dp, inner_diameter)
    end subroutine set_up_condenser_tubes

    pure subroutine set_up_condenser_fouling(unit, cleanliness, enhancement)
        type(condenser), intent(inout) :: unit
        real(dp), intent(in), dimension(batch) :: cleanliness, enhancement

        unit%cleanliness = cleanliness
        unit%enhancement = enhancement
        unit%root_of_cleanliness = sqrt(cleanliness)
    end subroutine set_up_condenser_fouling

    pure subroutine set_up_condenser_surface(unit, area, nominal_steam_flow)
        type(condenser), intent(inout) :: unit
        real(dp), intent(in) :: area(batch)  !! m²
        real(dp), intent(in) :: nominal_steam_flow(batch)  !! kg/s

        unit%area = area
        unit%nominal_steam_flow = nominal_steam_flow
        unit%load_per_flow = 1/nominal_steam_flow
        unit%cold_water_coefficient = cold_water_coefficient( &
            specific_load(nominal_steam_flow, area))
    end subroutine set_up_condenser_surface
end module condensers
