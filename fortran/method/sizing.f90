!> Equal sections in series that give a mean pressure, section 5 of the guidelines.
module sizing
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use rating, only: condenser, operating_point, rate
    use saturation, only: critical_temperature
    use status_codes, only: pressure_too_high, pressure_too_low, success
    use tube_geometry, only: area_for_load, flow_per_pass, pi, tube_area, tube_count, &
                             tube_length, tube_sheet_area
    implicit none (type, external)
    private
    public :: design_brief, section_design, size_sections

    real(dp), parameter :: lightest_load = 1.0e-6_dp, heaviest_load = 1.0e4_dp  !! g/(m² s)
    integer, parameter :: halvings = 58  !! narrows that range to the last bit

    type :: design_brief
        sequence
        real(dp) :: steam_flow  !! to all sections, kg/s
        real(dp) :: pressure, water_inlet, water_speed, inner_diameter, outer_diameter
        real(dp) :: enthalpy_drop, cleanliness, passes, tube_sheet_fill, sections
        real(dp) :: water_flow  !! kg/s, or 0 when it follows from the tube length
        real(dp) :: tube_length  !! m, or 0 when it follows from the water flow
    end type design_brief

    type :: section_design
        sequence
        real(dp) :: area, tube_count, tube_length, tube_sheet_area, water_flow
        real(dp) :: specific_load, mean_pressure
    end type section_design

contains

    !> Bisects on the specific steam load, with which the pressure rises.
    !> A design that cannot be met comes back as the nearest one that can.
    pure subroutine size_sections(brief, design, status)
        type(design_brief), intent(in) :: brief
        type(section_design), intent(out) :: design
        integer, intent(out) :: status
        real(dp) :: light, heavy
        integer :: step

        light = lightest_load
        heavy = heaviest_load
        status = pressure_too_low
        design = design_for_load(brief, light)
        if (design%mean_pressure >= brief%pressure) return
        status = pressure_too_high
        design = design_for_load(brief, heavy)
        if (design%mean_pressure < brief%pressure) return

        status = success
        do step = 1, halvings
            design = design_for_load(brief, sqrt(light*heavy))
            if (design%mean_pressure < brief%pressure) then
                light = design%specific_load
            else
                heavy = design%specific_load
            end if
        end do
    end subroutine size_sections

    pure function design_for_load(brief, load) result(design)
        type(design_brief), intent(in) :: brief
        real(dp), intent(in) :: load  !! g/(m² s)
        type(section_design) :: design

        design%specific_load = load
        design%area = area_for_load(brief%steam_flow/brief%sections, load)
        if (brief%water_flow > 0) then
            design%water_flow = brief%water_flow
            design%tube_count = tube_count(brief%water_flow, brief%passes, brief%water_speed, &
                                           brief%inner_diameter, 4/pi)
            design%tube_length = tube_length(design%area, design%tube_count, &
                                             brief%outer_diameter, pi)
        else
            design%tube_length = brief%tube_length
            design%tube_count = design%area/tube_area(brief%outer_diameter, brief%tube_length, pi)
            design%water_flow = flow_per_pass(brief%water_speed, brief%inner_diameter, &
                                              design%tube_count/brief%passes, pi/4)
        end if
        design%tube_sheet_area = tube_sheet_area(design%tube_count, brief%outer_diameter, &
                                                 brief%tube_sheet_fill)
        design%mean_pressure = mean_pressure(brief, design)
    end function design_for_load

    pure function mean_pressure(brief, design) result(pressure)
        type(design_brief), intent(in) :: brief
        type(section_design), intent(in) :: design
        real(dp) :: pressure, water_inlet
        type(condenser) :: unit
        type(operating_point) :: point
        integer :: section

        unit = condenser(design%area, design%tube_count, brief%inner_diameter, brief%passes, &
                         brief%cleanliness, brief%steam_flow/brief%sections, enhancement=1.0_dp)
        water_inlet = brief%water_inlet
        pressure = 0
        do section = 1, int(brief%sections)
            point = rate(unit, unit%nominal_steam_flow, design%water_flow, water_inlet, &
                         brief%enthalpy_drop)
            if (.not. point%saturation_temperature < critical_temperature) then
                pressure = huge(pressure)
                return
            end if
            pressure = pressure + point%pressure/brief%sections
            water_inlet = point%water_outlet
        end do
    end function mean_pressure
end module sizing
