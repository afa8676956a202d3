module bounds_test_functions
  use, intrinsic :: iso_fortran_env, only: real32, real64
  implicit none
contains
  real(real64) function bowl(x)
    real(real64), intent(in) :: x
    bowl = x**4 - 2*x**2
  end function bowl

  real(real32) function ramp(x)
    real(real32), intent(in) :: x
    ramp = x - 1
  end function ramp
end module bounds_test_functions

!> The bounded fits, on curves that are known in closed form.
program bounds
  use bounds_test_functions
  use minspline
  implicit none
  real(real64), parameter :: ends(2) = [0, 2], ones(2) = 1
  type(minspline_spline) :: spline, floor, empty
  type(minspline_options) :: steep
  type(minspline_report) :: report
  type(minspline_contact), allocatable :: contacts(:)
  character(len=200) :: message
  real(real64) :: x(201)
  integer :: stat, i

  steep = slopes(-6, 6)
  call minspline_fit_positive(ends, ones, spline, steep, report)
  call expect(abs(report%norm**2 - 192) < 1e-11, 'the energy of an arc')
  call minspline_fit_strip(ends, ones, spline, minspline_bound(0.0_real32), contacts=contacts, options=steep)
  call expect_arc('a level')
  call minspline_fit_strip(ends, ones, spline, minspline_bound(ends, 0*ones), minspline_bound(1.0_real64), contacts, steep)
  call expect_arc('a polygon')
  call minspline_fit_natural(ends, 0*ones, floor)
  call minspline_fit_strip(real(ends, real32), real(ones, real32), spline, minspline_bound(floor), &
                           contacts=contacts, options=steep)
  call expect_arc('a spline')

  call minspline_fit_strip([-2.0_real64, 2.0_real64], 13*ones, spline, minspline_bound(bowl, 1e-9_real64), &
                           options=slopes(-38, 38))
  call expect(abs(spline%value(0.5_real64) - bowl(0.5_real64)) < 1e-8, 'follows a function')
  call minspline_fit_strip(ends, ends, spline, minspline_bound(ramp, 1e-4_real32), options=slopes(-5, 7))
  call expect(abs(spline%value(1.0_real64)) < 1e-4, 'follows a single-precision function')

  x = [(i/100.0_real64, i=0, 200)]
  call minspline_fit_strip(ends, 0*ones, spline, minspline_bound(x, [(mod(i, 2), i=0, 200)] - 0.5_real64), &
                           minspline_bound(x, [(mod(i, 2), i=0, 200)] + 0.1_real64), contacts)
  call expect(size(contacts) >= 199 .and. all(contacts%interval == 1), 'many contacts in one interval')

  call minspline_fit_monotone([0.0, 1.0], [0.0, 1.0], spline, slopes(4, 4))
  call expect(abs(spline%value(0.4) - 0.5) < 1e-6, 'the monotone fit stalls')
  call minspline_fit_shape([0.0, 1.0, 2.0, 3.0, 4.0], [0.0, 1.0, 2.0, 1.0, -3.0], spline, &
                           minspline_options(monotone=.true.), report)
  call expect(size(report%corners) == 1 .and. all(report%corners == 3), 'the corner counts from 1')

  call minspline_fit_strip(ends, ends, spline, upper=minspline_bound(1.0), contacts=contacts, stat=stat, errmsg=message)
  call expect(stat == MINSPLINE_STATUS_OUTSIDE_BOUNDS .and. index(message, 'y(2)') == 1, 'a datum outside')
  call expect(size(contacts) == 0 .and. .not. spline%is_valid(), 'a failure leaves nothing')
  call minspline_fit_strip(ends, ends, spline, upper=minspline_bound(ends, x), stat=stat, errmsg=message)
  call expect(stat == MINSPLINE_STATUS_BAD_LENGTH .and. index(message, 'upper_y') == 1, 'a ragged polygon')
  call minspline_fit_strip(ends, ends, spline, minspline_bound(empty), stat=stat)
  call expect(stat == MINSPLINE_STATUS_NULL_POINTER, 'an empty spline is not taken for no bound')
  deallocate (contacts)

contains

  type(minspline_options) function slopes(left, right)
    integer, intent(in) :: left, right
    slopes = minspline_options(ends=MINSPLINE_ENDS_SLOPES, left_slope=left, right_slope=right)
  end function slopes

  subroutine expect_arc(what)
    character(len=*), intent(in) :: what
    call expect(size(contacts) == 1, what//' gives one contact')
    call expect(contacts(1)%interval == 1 .and. contacts(1)%side == MINSPLINE_SIDE_LOWER, what//' is met in interval 1')
    call expect(contacts(1)%kind == MINSPLINE_CONTACT_KIND_ARC, what//' gives an arc')
    call expect(abs(contacts(1)%from - 0.5) + abs(contacts(1)%to - 1.5) < 1e-14, what//' gives its ends')
  end subroutine expect_arc

  include 'expect.inc'
end program bounds
