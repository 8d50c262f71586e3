!> Resistance on the water side, section 6 of the guidelines.
module hydraulics
    use, intrinsic :: iso_fortran_env, only: dp => real64
    implicit none (type, external)
    private
    public :: resistance

contains

    !> In kPa: equation (6.1) for one shell, (6.2) for shells in line.
    elemental function resistance(friction_length, surface_factor, speed, boxes, inline_boxes) &
        result(loss)
        real(dp), intent(in) :: friction_length  !! c0 times tube length, summed along the path, m
        real(dp), intent(in) :: surface_factor  !! a_c of section 4.4
        real(dp), intent(in) :: speed  !! m/s
        real(dp), intent(in) :: boxes  !! passes that begin and end in water boxes of their own
        real(dp), intent(in) :: inline_boxes  !! shells joined by a straight-through water box
        real(dp) :: loss
        loss = 9.81_dp*(friction_length/surface_factor*speed**1.75_dp &
                        + (0.135_dp*boxes + 0.09_dp*inline_boxes)*speed**1.5_dp)
    end function resistance
end module hydraulics
