!> What the 1982 programs fix, and the method leaves open or takes exactly.
module program_constants
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use tube_geometry, only: pi
    implicit none (type, external)
    private
    public :: pi_ratio, four_over_pi_ratio

    real(dp), parameter, public :: surface_factor = 0.85_dp  !! a_c of section 4.4
    real(dp), parameter, public :: pkdt2_material_factor = 0.95_dp  !! a_m, whatever its card says
    real(dp), parameter, public :: warmest_inlet = 45.0_dp  !! °C, in PKDT and PKDT2
    real(dp), parameter, public :: short_pi = 3.14_dp
    real(dp), parameter, public :: short_four_over_pi = 1.273_dp
    !> The programs' values over the exact ones. Their 0.785 for π/4 has the same ratio as 3.14.
    real(dp), parameter :: pi_ratio = short_pi/pi, four_over_pi_ratio = short_four_over_pi/(4/pi)
end module program_constants
