! Blank COMMON: the slope change at each inner point, and the bend of each interval
! (1 convex, -1 concave, 0 free). An interval with a slope change of 0 at either end is straight.
real :: d(MINSPLINE_COMMON_SIZE)
integer :: id(MINSPLINE_COMMON_SIZE)
common d, id
