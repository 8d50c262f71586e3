!> The default steam tables, for Python. The programs' cards fix their lengths.
module tables_binding
    use, intrinsic :: iso_c_binding, only: c_double
    use surfcond_steam_tables, only: condi_pressures, condi_temperatures, pkdt_pressures, &
                                     pkdt_technical_pressures, pkdt_temperatures
    implicit none (type, external)
    private
    public :: condi_table, pkdt_table

contains

    pure subroutine condi_table(temperatures, pressures) bind(c)
        real(c_double), intent(out), dimension(45) :: temperatures, pressures
        temperatures = condi_temperatures
        pressures = condi_pressures
    end subroutine condi_table

    pure subroutine pkdt_table(temperatures, pressures, technical_pressures) bind(c)
        real(c_double), intent(out), dimension(96) :: temperatures, pressures, technical_pressures
        temperatures = pkdt_temperatures
        pressures = pkdt_pressures
        technical_pressures = pkdt_technical_pressures
    end subroutine pkdt_table
end module tables_binding
