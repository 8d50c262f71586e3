!> Card input and F output, whose integers a kernel's doubles could not hold.
module besm6_binding
    use, intrinsic :: iso_c_binding, only: c_double, c_int, c_int64_t
    use surfcond_arithmetic, only: besm6, constant, to_double
    use besm6_decimal, only: read_decimal, round_for_print
    implicit none (type, external)
    private
    public :: besm6_read, besm6_round

contains

    pure subroutine besm6_read(digits, decimals, value) bind(c)
        integer(c_int64_t), intent(in) :: digits
        integer(c_int), intent(in) :: decimals
        real(c_double), intent(out) :: value
        type(besm6) :: field(1)
        field = read_decimal([digits], [decimals])
        value = to_double(field(1))
    end subroutine besm6_read

    pure subroutine besm6_round(value, decimals, significand, decade) bind(c)
        real(c_double), intent(in) :: value
        integer(c_int), intent(in) :: decimals
        real(c_double), intent(out) :: significand
        integer(c_int), intent(out) :: decade
        type(besm6) :: rounded
        call round_for_print(constant(value), decimals, rounded, decade)
        significand = to_double(rounded)
    end subroutine besm6_round
end module besm6_binding
