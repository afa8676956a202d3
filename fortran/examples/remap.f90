!> Remaps cell averages from an even mesh to a stretched one, and keeps the total.
program remap
  use, intrinsic :: iso_fortran_env, only: real64
  use minspline
  implicit none
  integer, parameter :: old_cells = 20, new_cells = 33
  real(real64) :: old_edges(0:old_cells), old_means(old_cells), new_edges(0:new_cells), new_means(new_cells)
  real(real64) :: lost, worst
  type(minspline_spline) :: density
  integer :: i

  old_edges = [(real(i, real64)/old_cells, i=0, old_cells)]
  new_edges = [((real(i, real64)/new_cells)**2, i=0, new_cells)]
  old_means = true_means(old_edges)

  call minspline_fit_quartic_means(old_edges, old_means, MINSPLINE_NORM_THIRD_INTEGRAL, density)
  if (.not. density%is_valid()) error stop density%message()
  do i = 1, new_cells
    new_means(i) = density%integral(new_edges(i - 1), new_edges(i))/(new_edges(i) - new_edges(i - 1))
  end do

  lost = sum(old_means*widths(old_edges)) - sum(new_means*widths(new_edges))
  worst = maxval(abs(new_means - true_means(new_edges)))
  print '(a, es9.1, a, es9.1)', 'mass lost:', lost, '   largest error in a mean:', worst
  if (.not. (abs(lost) < 1e-14_real64 .and. worst < 1e-3_real64)) error stop 'the remap is wrong'

contains

  pure function widths(edges)
    real(real64), intent(in) :: edges(:)
    real(real64) :: widths(size(edges) - 1)
    widths = edges(2:) - edges(:size(edges) - 1)
  end function widths

  !> The cell averages of 2 + cos 3x.
  pure function true_means(edges)
    real(real64), intent(in) :: edges(:)
    real(real64) :: true_means(size(edges) - 1)
    true_means = widths(2*edges + sin(3*edges)/3)/widths(edges)
  end function true_means
end program remap
