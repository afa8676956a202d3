!> A quintic natural spline, a convex fit in L4, and a density from its moments.
program lp
  use, intrinsic :: iso_fortran_env, only: real64
  use minspline
  implicit none
  real(real64), parameter :: t(5) = [0, 1, 2, 3, 4], y(5) = [90, 10, 5, 4, 4]
  real(real64) :: weights(100), functions(100, 2)
  real(real64), allocatable :: density(:)
  type(minspline_spline) :: quintic, convex, cubic
  type(minspline_report) :: report
  integer :: j

  call minspline_fit_lp(t, y, 3, 2.0_real64, quintic)
  call minspline_fit_lp_cone(t, y, 2, 4.0_real64, MINSPLINE_CONE_NON_NEGATIVE, convex, report=report)
  call minspline_to_cubic(convex, 1e-6_real64, cubic)
  if (.not. all([quintic%is_valid(), cubic%is_valid()])) error stop 'a fit failed'
  print *, quintic%value(1.5_real64), convex%value(1.5_real64), cubic%value(1.5_real64)
  print *, 'norm', report%norm, 'none below', report%dual_bound

  weights = 0.01_real64
  functions(:, 1) = 1
  functions(:, 2) = [((j - 0.5_real64)/100, j=1, 100)]
  call minspline_fit_moments(weights, functions, [1.0_real64, 0.8_real64], 2.0_real64, &
                             MINSPLINE_CONE_NON_NEGATIVE, density, report=report)
  if (report%status /= 0) error stop trim(report%message)
  print '(10f7.3)', density(5::10)
end program lp
