!> Fits convex data, and shows that only the shape-preserving spline is convex too.
program first_fit
  use minspline
  implicit none
  real :: t(5) = [0.0, 1.0, 2.0, 3.0, 4.0], y(5) = [9.0, 1.0, 0.5, 0.4, 0.35]
  type(minspline_spline) :: spline, natural
  character(len=200) :: message
  integer :: stat

  call minspline_fit_shape(t, y, spline, stat=stat, errmsg=message)
  if (stat /= 0) error stop trim(message)
  print *, spline%value([0.5, 1.5, 2.5]), spline%derivative(2, 2.0)

  call minspline_fit_natural(t, y, natural)
  print *, natural%value([0.5, 1.5, 2.5]), natural%derivative(2, 2.0)
  if (.not. (spline%derivative(2, 2.0) >= 0 .and. natural%derivative(2, 2.0) < 0)) error stop 'wrong bend'
end program first_fit
