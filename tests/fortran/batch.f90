!> Refits, batches and the tridiagonal solve, against single fits and known solutions.
program batch
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use, intrinsic :: iso_fortran_env, only: real32, real64
  use minspline
  implicit none
  integer, parameter :: n = 12, curves = 21

  call sections_along_either_dimension()
  call one_bad_curve()
  call single_precision()
  call refits()
  call copies_of_a_workspace()
  call tridiagonal()

contains

  include 'expect.inc'

  subroutine make_data(t, y)
    real(real64), intent(out) :: t(n), y(n, curves)
    integer :: k, i
    t = [(k + 0.3_real64*sin(real(k, real64)), k=1, n)]
    y = reshape([((cos(real(k*k + i, real64)), k=1, n), i=1, curves)], shape(y))
  end subroutine make_data

  logical function is_single_fit(spline, t, y)
    type(minspline_spline), intent(in) :: spline
    real(real64), intent(in) :: t(:), y(:)
    type(minspline_spline) :: single
    call minspline_fit_shape(t, y, single)
    is_single_fit = all(abs(spline%derivative(1, t) - single%derivative(1, t)) < 1e-12_real64)
  end function is_single_fit

  subroutine sections_along_either_dimension()
    real(real64) :: t(n), y(n, curves), rows(2*curves, n), each_t(curves, n), values(curves, n)
    type(minspline_spline) :: splines(curves)
    integer :: i, stat
    call make_data(t, y)
    call minspline_fit_shape_batch(t, y(n:1:-1, :), splines)
    call expect(all([(is_single_fit(splines(i), t, y(n:1:-1, i)), i=1, curves)]), 'reversed columns')
    rows(1::2, :) = transpose(y)
    each_t = spread(t, 1, curves)*spread([(i, i=1, curves)], 2, n)
    call minspline_fit_shape_batch(each_t, rows(1::2, :), splines, dim=2)
    call expect(all([(is_single_fit(splines(i), each_t(i, :), y(:, i)), i=1, curves)]), 'every other row')
    call minspline_evaluate_batch(splines, each_t, values, dim=2, threads=2, stat=stat)
    call expect(stat == 0 .and. all(abs(values - transpose(y)) <= 0), 'the batch meets its data')
    call minspline_fit_natural_batch(t, y, splines(2:), stat=stat)
    call expect(stat == MINSPLINE_STATUS_BAD_LENGTH .and. all(splines(2:)%status() == stat), 'too few splines')
    call minspline_fit_natural_batch(t, y, splines, dim=3, stat=stat)
    call expect(stat == MINSPLINE_STATUS_BAD_ARGUMENT, 'dim out of range')
  end subroutine sections_along_either_dimension

  subroutine one_bad_curve()
    real(real64) :: t(n), y(n, curves), each_t(n, curves), values(n, curves)
    type(minspline_spline) :: splines(curves)
    character(len=200) :: message
    integer :: stat, statuses(curves)
    call make_data(t, y)
    each_t = spread(t, 2, curves)
    each_t(5, 7) = each_t(4, 7)
    call minspline_fit_shape_batch(each_t, y, splines, stat=stat, errmsg=message)
    call expect(stat == MINSPLINE_STATUS_REPEATED .and. index(message, 'curve(7): t(5) = ') == 1, 'the place is named')
    call expect(count(splines%is_valid()) == curves - 1 .and. splines(7)%status() == stat, 'only that curve fails')
    call expect(is_single_fit(splines(8), t, y(:, 8)), 'its neighbour is right')
    call minspline_evaluate_batch(splines, t, values, statuses=statuses)
    call expect(count(statuses /= 0) == 1 .and. statuses(7) /= 0, 'only its evaluation fails')
    call expect(count(ieee_is_nan(values)) == n .and. all(ieee_is_nan(values(:, 7))), 'and gives NaN')
  end subroutine one_bad_curve

  subroutine single_precision()
    real(real64) :: t(n), y(n, curves)
    real(real32) :: values(n, curves)
    type(minspline_spline) :: splines(curves)
    call make_data(t, y)
    call minspline_fit_natural_batch(real(t, real32), real(y, real32), splines)
    call minspline_evaluate_batch(splines, real(t, real32), values)
    call expect(all(abs(values - real(y, real32)) <= 0), 'real32 batch')
  end subroutine single_precision

  subroutine refits()
    real(real64) :: t(n), y(n, curves)
    type(minspline_spline) :: spline
    type(minspline_workspace) :: workspace
    type(minspline_report) :: report
    integer :: i, m
    call make_data(t, y)
    do i = 1, curves
      m = 3 + mod(5*i, n - 2)
      call minspline_refit_shape(t(:m), y(:m, i), workspace, spline, minspline_options(warm_start=.true.))
      call expect(is_single_fit(spline, t(:m), y(:m, i)), 'refit')
    end do
    call minspline_refit_natural(t(n:1:-1), y(:, 1), workspace, spline, report=report)
    call expect(report%status == MINSPLINE_STATUS_UNSORTED .and. .not. spline%is_valid(), 'a failed refit')
    call minspline_refit_shape([0.0, 1.0, 2.0, 3.0, 4.0], [2.0, 1.0, 0.0, 1.0, 2.0], workspace, spline, report=report)
    call expect(spline%status() == 0 .and. all(report%corners == [3]), 'a refit after a failure')
  end subroutine refits

  subroutine copies_of_a_workspace()
    real(real64) :: t(n), y(n, curves)
    type(minspline_spline) :: splines(curves)
    type(minspline_workspace) :: first, second
    type(minspline_workspace), allocatable :: cloned
    call make_data(t, y)
    call minspline_fit_shape_batch(t, y, splines, workspace=first)
    call minspline_fit_shape_batch(t, y, splines, workspace=second)
    second = first
    allocate (cloned, source=first)
    call first%free()
    call minspline_fit_shape_batch(t, -y, splines, workspace=second)
    call minspline_fit_shape_batch(t, 2*y, splines, workspace=cloned)
    call expect(is_single_fit(splines(curves), t, 2*y(:, curves)), 'a copy outlives its original')
  end subroutine copies_of_a_workspace

  subroutine tridiagonal()
    real(real64) :: t(n), x(n, curves), lower(n, curves), diagonal(n, 2*curves), values(n, curves)
    real(real32) :: single(1, 2)
    integer :: stat, statuses(curves)
    call make_data(t, x)
    lower = x/2
    diagonal(:, ::2) = 30 + x
    values = lower*eoshift(x, -1) + diagonal(:, ::2)*x + spread(t, 2, curves)*eoshift(x, 1)
    lower(n, 4) = 0
    diagonal(n, 7) = 0
    call minspline_solve_tridiagonal(lower, diagonal(:, ::2), t, values, statuses=statuses, stat=stat)
    call expect(stat == MINSPLINE_STATUS_SINGULAR .and. count(statuses /= 0) == 1 .and. statuses(4) == stat, 'singular')
    values(:, 4) = x(:, 4)
    call expect(all(abs(values - x) < 1e-15_real64), 'bands of three layouts')
    single(1, :) = [5.0_real32, 7.0_real32]
    call minspline_solve_tridiagonal([real(real32) :: 0, 1], [real(real32) :: 3, 3], [real(real32) :: 1, 0], single, dim=2)
    call expect(all(abs(single(1, :) - [1, 2]) < 1e-6_real32), 'real32 system')
    single = 1e30_real32
    call minspline_solve_tridiagonal([0.0_real32], [1e-30_real32], [0.0_real32], single, stat=stat)
    call expect(stat == MINSPLINE_STATUS_UNREPRESENTABLE, 'a solution beyond real32')
  end subroutine tridiagonal
end program batch
