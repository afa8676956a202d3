!> The Lp fits through the Fortran module, in both kinds.
program lp
  use, intrinsic :: iso_fortran_env, only: real32, real64
  use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_positive_inf
  use minspline
  implicit none
  real(real64), parameter :: t(3) = [0, 1, 2], y(3) = [0, 0, 1]
  real(real64), parameter :: weights(3) = 1, functions(3, 2) = reshape([1, 1, 1, 0, 1, 2], [3, 2])
  real(real64), allocatable :: values(:), multipliers(:)
  real(real32), allocatable :: narrow(:)
  type(minspline_spline) :: spline, cubic
  type(minspline_report) :: report
  character(len=200) :: message
  integer :: stat

  ! With one slope change of 1, f'' is (q + 1)/2 times the hat function to the power q - 1.
  call minspline_fit_lp(t, y, 2, 3.0_real64, spline, report=report)
  call expect(abs(spline%derivative(2, 0.25_real64) - 0.625_real64) < 1e-14_real64, 'the closed form')
  call expect(abs(report%dual_bound - 1.25_real64**(2/3.0_real64)) < 1e-14_real64, 'the dual bound')
  call minspline_to_cubic(spline, 1e-8_real64, cubic)
  call expect(spline%order() == 0 .and. cubic%order() == 4, 'the orders')
  call expect(abs(cubic%value(0.7_real64) - spline%value(0.7_real64)) <= 1e-8_real64, 'the cubic is close')

  call minspline_fit_lp(real(t, real32), real(y, real32), 2, ieee_value(1.0_real32, ieee_positive_inf), spline)
  call expect(abs(spline%derivative(2, 0.25_real32) - 1) < 1e-6_real32, 'the least peak')

  call minspline_fit_lp_cone(t, y, 2, 2.0_real64, MINSPLINE_CONE_NON_POSITIVE, spline, stat=stat, errmsg=message)
  call expect(stat == MINSPLINE_STATUS_NO_SOLUTION .and. index(message, 't(1) to t(3)') > 0, 'a cone against the data')
  call minspline_to_cubic(spline, 1e-8_real64, cubic, stat)
  call expect(stat == MINSPLINE_STATUS_NULL_POINTER .and. .not. cubic%is_valid(), 'no cubic of an empty spline')

  call minspline_fit_moments(weights, functions, [1.0_real64, 1.8_real64], 2.0_real64, MINSPLINE_CONE_NON_NEGATIVE, &
                             values, multipliers, report)
  call expect(all(abs(values - [0, 2, 8]/10.0_real64) < 1e-14_real64), 'the density')
  call expect(abs(multipliers(1) + 1.8_real64*multipliers(2) - report%norm) < 1e-14_real64, 'the multipliers')
  call minspline_fit_moments(real(weights, real32), real(functions, real32), [1.0_real32], 2.0_real32, &
                             MINSPLINE_CONE_FREE, narrow, stat=stat)
  call expect(stat == MINSPLINE_STATUS_BAD_LENGTH .and. size(narrow) == 0, 'too few moments')
  deallocate (values, multipliers, narrow)

contains
  include 'expect.inc'
end program lp
