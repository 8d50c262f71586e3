!> Tubes and the water in them, sections 3, 5.3 and 5.4, for water of 1000 kg/m³.
!> Pi is an optional argument: the programs round it, each in its own way.
module tube_geometry
    ! allow(use-all)
    use surfcond_arithmetic
    implicit none (type, external)
    private
    public :: tube_area, tube_length, tube_count, water_speed, flow_per_pass, tube_sheet_area
    public :: specific_load, area_for_load

    real(dp), parameter :: pi = acos(-1.0_dp)

contains

    !> Outer surface of one tube in m², equation (3.1).
    elemental function tube_area(outer_diameter, length, circle) result(area)
        type(number), intent(in) :: outer_diameter  !! mm
        type(number), intent(in) :: length  !! m
        real(dp), intent(in), optional :: circle  !! pi
        type(number) :: area
        area = ((either(circle, pi)*outer_diameter)*length)/1000.0_dp
    end function tube_area

    !> Active length in m, equation (5.3).
    elemental function tube_length(area, tubes, outer_diameter, circle) result(length)
        !f2py kernel
        type(number), intent(in) :: area  !! m²
        type(number), intent(in) :: tubes
        type(number), intent(in) :: outer_diameter  !! mm
        real(dp), intent(in), optional :: circle  !! pi
        type(number) :: length
        length = (area*1000.0_dp)/((tubes*either(circle, pi))*outer_diameter)
    end function tube_length

    !> Equation (5.2).
    elemental function tube_count(water_flow, passes, speed, bore, four_over_pi) result(tubes)
        !f2py kernel
        type(number), intent(in) :: water_flow  !! kg/s
        type(number), intent(in) :: passes
        type(number), intent(in) :: speed  !! m/s
        type(number), intent(in) :: bore  !! mm
        real(dp), intent(in), optional :: four_over_pi
        type(number) :: tubes
        tubes = (((constant(either(four_over_pi, 4/pi))*1.0e6_dp)*water_flow)*passes) &
                /((1000.0_dp*(bore*bore))*speed)
    end function tube_count

    !> Speed in the tubes in m/s, equation (3.13).
    elemental function water_speed(water_flow, passes, bore, tubes, quarter_pi) result(speed)
        !f2py kernel
        type(number), intent(in) :: water_flow  !! kg/s
        type(number), intent(in) :: passes
        type(number), intent(in) :: bore  !! mm
        type(number), intent(in) :: tubes
        real(dp), intent(in), optional :: quarter_pi
        type(number) :: speed
        speed = ((water_flow*1000.0_dp)*passes)/((either(quarter_pi, pi/4)*(bore*bore))*tubes)
    end function water_speed

    !> Equation (3.13) solved for the flow in kg/s through the tubes of one pass.
    elemental function flow_per_pass(speed, bore, tubes, quarter_pi) result(flow)
        type(number), intent(in) :: speed  !! m/s
        type(number), intent(in) :: bore  !! mm
        type(number), intent(in) :: tubes
        real(dp), intent(in), optional :: quarter_pi
        type(number) :: flow
        flow = (((speed*(bore*bore))*either(quarter_pi, pi/4))*tubes)/1000.0_dp
    end function flow_per_pass

    !> In m², equation (5.4).
    elemental function tube_sheet_area(tubes, outer_diameter, fill) result(area)
        type(number), intent(in) :: tubes
        type(number), intent(in) :: outer_diameter  !! mm
        type(number), intent(in) :: fill  !! the share of the sheet that the tubes cover
        type(number) :: area
        area = (pi/4.0e6_dp)*tubes*outer_diameter*outer_diameter/fill
    end function tube_sheet_area

    !> In g/(m² s), equation (3.6).
    elemental function specific_load(steam_flow, area) result(load)
        !f2py kernel
        type(number), intent(in) :: steam_flow  !! kg/s
        type(number), intent(in) :: area  !! m²
        type(number) :: load
        load = (steam_flow*1000.0_dp)/area
    end function specific_load

    !> Equation (3.6) solved for the area in m².
    elemental function area_for_load(steam_flow, load) result(area)
        type(number), intent(in) :: steam_flow  !! kg/s
        type(number), intent(in) :: load  !! g/(m² s)
        type(number) :: area
        area = (steam_flow/load)*1000.0_dp
    end function area_for_load

    elemental function either(rounded, exact) result(value)
        real(dp), intent(in), optional :: rounded
        real(dp), intent(in) :: exact
        real(dp) :: value
        value = exact
        if (present(rounded)) value = rounded
    end function either
end module tube_geometry
