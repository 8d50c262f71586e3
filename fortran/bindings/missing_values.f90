!> NaN marks a missing value. ieee_arithmetic would tie the extension to the Fortran runtime.
module missing_values
    use, intrinsic :: iso_fortran_env, only: dp => real64, int64
    implicit none (type, external)
    private
    public :: is_missing

    real(dp), parameter, public :: missing = transfer(shiftl(4095_int64, 51), 1.0_dp)

contains

    elemental logical function is_missing(value)
        real(dp), intent(in) :: value
        is_missing = value /= value
    end function is_missing
end module missing_values
