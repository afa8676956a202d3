!> One ADI step of the heat equation, then a spline along every grid line. No array is copied.
program line_sweeps
  use, intrinsic :: iso_fortran_env, only: real64
  use minspline
  implicit none
  integer, parameter :: nx = 60, ny = 40
  real(real64), parameter :: pi = acos(-1.0_real64), r = 0.5_real64
  real(real64) :: x(nx), y(ny), u(nx, ny), off(max(nx, ny)), main(max(nx, ny)), profile(1, ny), decay
  type(minspline_spline) :: lines(ny)
  type(minspline_workspace) :: workspace
  integer :: i, j, stat

  x = [(real(i, real64)/(nx + 1), i=1, nx)]
  y = [(real(j, real64)/(ny + 1), j=1, ny)]
  u = spread(sin(pi*x), 2, ny)*spread(sin(pi*y), 1, nx)
  off = -r
  main = 1 + 2*r

  call minspline_solve_tridiagonal(off(:nx), main(:nx), off(:nx), u, dim=1, stat=stat)
  if (stat == 0) call minspline_solve_tridiagonal(off(:ny), main(:ny), off(:ny), u, dim=2, stat=stat)
  if (stat == 0) call minspline_fit_shape_batch(x, u, lines, workspace=workspace, stat=stat)
  if (stat == 0) call minspline_evaluate_batch(lines, [0.5_real64], profile, stat=stat)
  if (stat /= 0) error stop minspline_status_text(stat)

  ! The sine is an eigenvector of both sweeps.
  decay = 1/((1 + 4*r*sin(pi*x(1)/2)**2)*(1 + 4*r*sin(pi*y(1)/2)**2))
  print '(a, es9.2)', 'largest error on the centre line:', maxval(abs(profile(1, :) - decay*sin(pi*y)))
  if (.not. all(abs(profile(1, :) - decay*sin(pi*y)) < 1e-6_real64)) error stop 'wrong profile'
end program line_sweeps
