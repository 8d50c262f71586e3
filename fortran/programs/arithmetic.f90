!> What fortran/programs needs of a number type beyond Fortran's own operators, for real64.
!> besm6/arithmetic.f90 is the same module for the BESM-6's number.
module surfcond_arithmetic
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use surfcond_status, only: overflow, success
    implicit none (type, external)
    private
    public :: dp, fault

contains

    !> The status that a value implies: overflow for infinity and NaN, else success.
    elemental function fault(x) result(status)
        real(dp), intent(in) :: x
        integer :: status
        status = merge(success, overflow, abs(x) <= huge(x))
    end function fault
end module surfcond_arithmetic
