!> What the two appendix programs share: the table on unit 3, the listing of pieces, and the plot.
module appendix_io
  use, intrinsic :: iso_fortran_env, only: error_unit, real64
  use, intrinsic :: ieee_arithmetic, only: ieee_is_finite, ieee_quiet_nan, ieee_value
  implicit none
  private
  public :: read_table, list_pieces, plot, require_memory, give_up

contains

  !> Reads from fort.3 the number of points, then that many pairs t, f.
  subroutine read_table(t, f)
    real(real64), allocatable, intent(out) :: t(:), f(:)
    character(len=200) :: reason
    integer :: points, status, i

    points = 0
    open (3, file='fort.3', status='old', action='read', iostat=status, iomsg=reason)
    if (status == 0) read (3, *, iostat=status, iomsg=reason) points
    if (status /= 0) call give_up('fort.3 must hold the number of points, then the pairs t, f: '//trim(reason))
    if (points < 2) call give_up('fort.3 must have at least 2 points')
    ! List-directed input leaves alone what a slash or two commas skip.
    allocate (t(points), f(points), source=ieee_value(0.0_real64, ieee_quiet_nan), stat=status)
    call require_memory(status)
    read (3, *, iostat=status, iomsg=reason) (t(i), f(i), i=1, points)
    if (status /= 0) call give_up('cannot read all the points in fort.3: '//trim(reason))
    close (3)
    do i = 1, points
      if (.not. (ieee_is_finite(t(i)) .and. ieee_is_finite(f(i)))) call refuse(i, 'is missing or not finite')
    end do
    do i = 2, points
      if (t(i) < t(i - 1)) call refuse(i, 'has a smaller t than the one before it')
      if (t(i) <= t(i - 1)) call refuse(i, 'repeats the t of the one before it')
    end do

  contains

    subroutine refuse(point, fault)
      integer, intent(in) :: point
      character(len=*), intent(in) :: fault
      write (reason, '(a,i0,a,g0,a,g0,2a)') 'point ', point, ' of fort.3, (', t(point), ', ', f(point), '), ', fault
      call give_up(trim(reason))
    end subroutine refuse
  end subroutine read_table

  !> A line for each knot, with the value and the three derivatives there.
  subroutine list_pieces(knots, rows)
    real(real64), intent(in) :: knots(:), rows(:, :)
    integer :: i
    write (6, '(i10,5f14.6)') (i, knots(i), rows(:, i), i=1, size(knots))
  end subroutine list_pieces

  !> Writes 201 values of the curve to unit 4.
  subroutine plot(knots, rows)
    real(real64), intent(in), contiguous :: knots(:), rows(:, :)
    external :: datafl
    call datafl(knots, rows, size(knots), 201, 0)
  end subroutine plot

  subroutine require_memory(status)
    integer, intent(in) :: status
    if (status /= 0) call give_up('out of memory')
  end subroutine require_memory

  subroutine give_up(reason)
    character(len=*), intent(in) :: reason
    write (error_unit, '(2a)') 'minspline: ', reason
    stop 1, quiet=.true.
  end subroutine give_up
end module appendix_io
