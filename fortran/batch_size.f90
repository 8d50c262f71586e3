!> A kernel works on a batch of points, one short array statement after another. In a single
!> loop each point would wait on its own long chain of divisions, which takes twice the time.
module batch_size
    implicit none (type, external)
    private

    integer, parameter, public :: batch = 64
end module batch_size
