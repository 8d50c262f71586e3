!> What a kernel reports instead of stopping.
module surfcond_status
    implicit none (type, external)
    private

    integer, parameter, public :: no_result = -1  !! no fault: the point comes back as NaN
    integer, parameter, public :: success = 0
    integer, parameter, public :: overflow = 1
    integer, parameter, public :: division_by_zero = 2
    integer, parameter, public :: outside_domain = 3  !! root or logarithm of a negative number
    integer, parameter, public :: pressure_too_low = 4
    integer, parameter, public :: pressure_too_high = 5
    integer, parameter, public :: no_heat_transfer = 6  !! equation (4.1) is not positive
    integer, parameter, public :: not_converged = 7
    integer, parameter, public :: step_too_coarse = 8  !! CONB2 steps over its target
    !> Only the Fortran library gives these two. Python checks its arguments before a kernel runs.
    integer, parameter, public :: invalid_card = 9, invalid_table = 10
end module surfcond_status
