!> Sizes the condenser of the guidelines' example 1, and finds its pressure on a summer day.
program example
    use surfcond, only: condi, condi_card, condi_result, dp, pkdt, pkdt_card, pkdt_result, success
    implicit none (type, external)
    type(condi_result) :: design
    type(pkdt_result) :: summer
    integer :: status

    call condi(condi_card(steam_flow=175, water_inlet=15, water_speed=2, inner_diameter=26, &
                          outer_diameter=28, enthalpy_drop=2260, material_factor=0.95_dp, &
                          passes=2, pressure=4.4_dp, water_flow=8825), design, status)
    if (status /= success) error stop "CONDI found no surface"
    print "(a, f0.1, a)", "CONDI: a surface of ", design%area, " m2 holds 4.4 kPa at 15 C"

    call pkdt(pkdt_card(passes=2, inner_diameter=26, material_factor=0.95_dp, area=design%area, &
                        enthalpy_drop=2260, tube_count=design%tube_count, water_flow=8825, &
                        water_inlet=25, steam_flow=175, nominal_steam_flow=175), summer, status)
    if (status /= success) error stop "PKDT found no pressure"
    print "(a, f0.2, a)", "PKDT: the pressure is ", summer%pressure, " kPa at 25 C"
end program example
