!> Fits a coarse NACA 0012 section, and lays new panels on it that crowd where it bends.
program repanel
  use, intrinsic :: iso_fortran_env, only: real64
  use minspline
  implicit none
  real(real64), parameter :: PI = acos(-1.0_real64)
  real(real64) :: x(41), y(41), root
  real(real64) :: nodes(121), node_x(121), node_y(121), curvatures(121)
  type(minspline_curve) :: section
  character(len=200) :: message
  integer :: i, stat

  do i = 1, size(x)
    root = cos(PI*(i - 1)/(size(x) - 1))
    x(i) = root**2
    y(i) = sign(0.6_real64, root)*(0.2969_real64*abs(root) - 0.1260_real64*x(i) - 0.3516_real64*x(i)**2 &
                                   + 0.2843_real64*x(i)**3 - 0.1015_real64*x(i)**4)
  end do

  call minspline_fit_curve(x, y, section, stat=stat, errmsg=message)
  if (stat /= 0) error stop trim(message)
  call minspline_curve_resample(section, MINSPLINE_SPACING_CURVATURE, nodes)
  call minspline_curve_eval(section, nodes, node_x, node_y, curvatures=curvatures)

  print '(a, f8.5, a, f8.5)', 'perimeter', section%length(), ', nose radius', 1/curvatures(61)
  print '(2f10.6)', (node_x(i), node_y(i), i=59, 63)
  if (.not. all(curvatures >= 0)) error stop 'a false inflection'
end program repanel
