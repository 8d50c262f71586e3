!> Tubes and the water in them, sections 3, 5.3 and 5.4, for water of 1000 kg/m³.
module tube_geometry
    use, intrinsic :: iso_fortran_env, only: dp => real64
    implicit none (type, external)
    private
    public :: tube_area, tube_length, tube_count, water_speed, flow_per_pass, tube_sheet_area
    public :: specific_load, area_for_load, pi

    real(dp), parameter :: pi = acos(-1.0_dp)

contains

    !> Outer surface of one tube in m², equation (3.1).
    elemental function tube_area(outer_diameter, length) result(area)
        real(dp), intent(in) :: outer_diameter  !! mm
        real(dp), intent(in) :: length  !! m
        real(dp) :: area
        area = pi*outer_diameter*length/1000
    end function tube_area

    !> Active length in m, equation (5.3).
    elemental function tube_length(area, tubes, outer_diameter) result(length)
        !f2py kernel
        real(dp), intent(in) :: area  !! m²
        real(dp), intent(in) :: tubes
        real(dp), intent(in) :: outer_diameter  !! mm
        real(dp) :: length
        length = area*1000/(tubes*pi*outer_diameter)
    end function tube_length

    !> Equation (5.2).
    elemental function tube_count(water_flow, passes, speed, bore) result(tubes)
        !f2py kernel
        real(dp), intent(in) :: water_flow  !! kg/s
        real(dp), intent(in) :: passes
        real(dp), intent(in) :: speed  !! m/s
        real(dp), intent(in) :: bore  !! mm
        real(dp) :: tubes
        tubes = 4/pi*1.0e6_dp*water_flow*passes/(1000*bore**2*speed)
    end function tube_count

    !> Speed in the tubes in m/s, equation (3.13).
    elemental function water_speed(water_flow, passes, bore, tubes) result(speed)
        !f2py kernel
        real(dp), intent(in) :: water_flow  !! kg/s
        real(dp), intent(in) :: passes
        real(dp), intent(in) :: bore  !! mm
        real(dp), intent(in) :: tubes
        real(dp) :: speed
        speed = water_flow*1000*passes/(pi/4*bore**2*tubes)
    end function water_speed

    !> Equation (3.13) solved for the flow in kg/s through the tubes of one pass.
    elemental function flow_per_pass(speed, bore, tubes) result(flow)
        real(dp), intent(in) :: speed  !! m/s
        real(dp), intent(in) :: bore  !! mm
        real(dp), intent(in) :: tubes
        real(dp) :: flow
        flow = speed*bore**2*(pi/4)*tubes/1000
    end function flow_per_pass

    !> In m², equation (5.4).
    elemental function tube_sheet_area(tubes, outer_diameter, fill) result(area)
        real(dp), intent(in) :: tubes
        real(dp), intent(in) :: outer_diameter  !! mm
        real(dp), intent(in) :: fill  !! the share of the sheet that the tubes cover
        real(dp) :: area
        area = (pi/4.0e6_dp)*tubes*outer_diameter*outer_diameter/fill
    end function tube_sheet_area

    !> In g/(m² s), equation (3.6).
    elemental function specific_load(steam_flow, area) result(load)
        !f2py kernel
        real(dp), intent(in) :: steam_flow  !! kg/s
        real(dp), intent(in) :: area  !! m²
        real(dp) :: load
        load = steam_flow*1000/area
    end function specific_load

    !> Equation (3.6) solved for the area in m².
    elemental function area_for_load(steam_flow, load) result(area)
        real(dp), intent(in) :: steam_flow  !! kg/s
        real(dp), intent(in) :: load  !! g/(m² s)
        real(dp) :: area
        area = steam_flow/load*1000
    end function area_for_load
end module tube_geometry
