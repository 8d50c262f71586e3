!> What the shared source needs of a number type, for real64.
module surfcond_arithmetic
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use surfcond_status, only: overflow, success
    implicit none (type, external)
    private
    public :: dp, constant, to_double, fault

    logical, parameter, public :: is_machine = .false.

contains

    elemental function constant(value) result(x)
        real(dp), intent(in) :: value
        real(dp) :: x
        x = value
    end function constant

    elemental function to_double(x) result(value)
        real(dp), intent(in) :: x
        real(dp) :: value
        value = x
    end function to_double

    elemental function fault(x) result(status)
        real(dp), intent(in) :: x
        integer :: status
        status = merge(success, overflow, abs(x) <= huge(x))
    end function fault
end module surfcond_arithmetic
