!> The BESM-6's number on its own, for surfcond.besm6: card input, single operations and F output.
!> Numbers travel as doubles, which hold them exactly.
module besm6_binding
    use, intrinsic :: iso_c_binding, only: c_double, c_int, c_int64_t
    use besm6_decimal, only: as_read_from_card, read_decimal, round_for_print
    ! allow(use-all)
    use surfcond_arithmetic
    implicit none (type, external)
    private
    public :: read_digits, read_values, operate, round_to_print

contains

    pure subroutine read_digits(digits, decimals, word) bind(c)
        integer(c_int64_t), intent(in) :: digits
        integer(c_int), intent(in) :: decimals
        real(c_double), intent(out) :: word
        word = read_decimal(digits, decimals)
    end subroutine read_digits

    pure subroutine read_values(values, words, count) bind(c)
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: values(count)
        real(c_double), intent(out) :: words(count)
        integer :: item
        do item = 1, count
            words(item) = as_read_from_card(values(item))
        end do
    end subroutine read_values

    pure subroutine operate(operation, left, right, word, status) bind(c)
        integer(c_int), intent(in) :: operation  !! its index in Python's besm6.OPERATIONS
        real(c_double), intent(in) :: left, right
        real(c_double), intent(out) :: word
        integer(c_int), intent(out) :: status
        type(besm6) :: a, b, x

        a = left
        b = right
        select case (operation)
        case (0)
            x = a + b
        case (1)
            x = a - b
        case (2)
            x = a*b
        case (3)
            x = a/b
        case (4)
            x = a**b
        case (5)
            x = sqrt(a)
        case (6)
            x = log(a)
        case default
            x = exp(a)
        end select
        word = x
        status = fault(x)
    end subroutine operate

    pure subroutine round_to_print(value, decimals, significand, decade) bind(c)
        real(c_double), intent(in) :: value
        integer(c_int), intent(in) :: decimals
        real(c_double), intent(out) :: significand
        integer(c_int), intent(out) :: decade
        type(besm6) :: x, rounded
        x = value
        call round_for_print(x, decimals, rounded, decade)
        significand = rounded
    end subroutine round_to_print
end module besm6_binding
