!> The natural cubic spline, with the input and output of the program in appendix A of Irvine's
!> report: it reads unit 3, lists the pieces on unit 6 and writes a plot file on unit 4.
program appendix_a
  use, intrinsic :: iso_fortran_env, only: real64
  use appendix_io
  use minspline
  implicit none
  real(real64), allocatable :: t(:), f(:), knots(:), pieces(:, :), rows(:, :)
  type(minspline_spline) :: spline
  character(len=MINSPLINE_MESSAGE_SIZE) :: reason
  integer :: status, last

  call read_table(t, f)
  call minspline_fit_natural(t, f, spline, stat=status, errmsg=reason)
  if (status == 0) call spline%to_pp(knots, pieces, stat=status, errmsg=reason)
  if (status /= 0) call give_up(trim(reason))

  ! The 1985 table ends with a row for the last point.
  last = size(knots)
  allocate (rows(4, last), source=0.0_real64, stat=status)
  call require_memory(status)
  rows(:, :last - 1) = pieces
  rows(1, last) = f(size(f))
  call list_pieces(knots, rows)
  call plot(knots, rows)
  deallocate (t, f, knots, pieces, rows)
end program appendix_a
