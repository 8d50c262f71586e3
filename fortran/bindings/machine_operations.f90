!> The BESM-6 number on its own. Numbers travel as doubles, which hold them exactly.
module machine_operations
    ! allow(use-all)
    use surfcond_arithmetic
    use batch_size, only: batch
    use besm6_decimal, only: punched
    use heat_transfer, only: power
    implicit none (type, external)
    private
    public :: answer, punch, machine_add, machine_sub, machine_mul, machine_div, machine_pow
    public :: machine_sqrt, machine_log, machine_exp

    type :: answer
        type(number) :: word(batch)
    end type answer

contains

    !> As the machine would have read the shortest decimal form of a value from a card.
    pure subroutine punch(value, found)
        !f2py kernel
        real(dp), intent(in) :: value(batch)
        type(answer), intent(out) :: found
        found%word = punched(value)
    end subroutine punch

    pure subroutine machine_add(left, right, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left, right
        type(answer), intent(out) :: found
        found%word = left + right
    end subroutine machine_add

    pure subroutine machine_sub(left, right, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left, right
        type(answer), intent(out) :: found
        found%word = left - right
    end subroutine machine_sub

    pure subroutine machine_mul(left, right, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left, right
        type(answer), intent(out) :: found
        found%word = left*right
    end subroutine machine_mul

    pure subroutine machine_div(left, right, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left, right
        type(answer), intent(out) :: found
        found%word = left/right
    end subroutine machine_div

    pure subroutine machine_pow(left, right, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left, right
        type(answer), intent(out) :: found
        found%word = power(left, right)
    end subroutine machine_pow

    pure subroutine machine_sqrt(left, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left
        type(answer), intent(out) :: found
        found%word = sqrt(left)
    end subroutine machine_sqrt

    pure subroutine machine_log(left, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left
        type(answer), intent(out) :: found
        found%word = log(left)
    end subroutine machine_log

    pure subroutine machine_exp(left, found)
        !f2py kernel
        type(number), intent(in), dimension(batch) :: left
        type(answer), intent(out) :: found
        found%word = exp(left)
    end subroutine machine_exp
end module machine_operations
