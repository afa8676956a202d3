!> The options that a fit takes, and the report that it gives.
module minspline_settings_api
  use, intrinsic :: iso_c_binding, only: c_double
  use minspline_constants
  implicit none
  private

  !> Settings for a fit. A method refuses one that would change the curve if it cannot honour it.
  type, public :: minspline_options
    !> A MINSPLINE_ENDS_ constant, and the slopes that it asks for.
    integer :: ends = MINSPLINE_ENDS_NATURAL
    real(c_double) :: left_slope = 0, right_slope = 0
    !> If allocated, a MINSPLINE_BEND_ constant for each interval.
    integer, allocatable :: bends(:)
    !> Three points count as collinear if moving each by this much could make them so: in y, as a
    !> fraction of y, and as a fraction of t. For real32 data, the fractions are at least its rounding.
    real(c_double) :: y_tolerance = 0, y_relative_tolerance = 0, t_relative_tolerance = 0
    !> Makes the shape fit also rise, fall or stay flat on each interval as the data do.
    logical :: monotone = .false.
    !> A MINSPLINE_ITERATION_ constant, for the shape fit.
    integer :: iteration = MINSPLINE_ITERATION_AUTOMATIC
    !> The threads that a batch or a very long curve may use.
    integer :: threads = 1
    !> Lets a refit start from the solution that its workspace holds.
    logical :: warm_start = .false.
    !> A MINSPLINE_VECTOR_PATH_ constant.
    integer :: vector_path = MINSPLINE_VECTOR_PATH_BEST
  end type minspline_options

  !> What a fit reached, or why it failed.
  type, public :: minspline_report
    integer :: status = MINSPLINE_STATUS_OK
    !> The position at fault in the caller's arrays, counted from 1; 0 if there is none.
    integer :: index = 0
    character(len=MINSPLINE_MESSAGE_SIZE) :: message = ''
    !> Passes of the iteration, and the largest relative residual that it left.
    integer :: iterations = 0
    real(c_double) :: residual = 0
    !> The norm that was minimised, and a lower bound on it if the method gives one.
    real(c_double) :: norm = 0, dual_bound = 0
    !> How many derivatives are continuous.
    integer :: smoothness = 0
    !> The points at which the data force a corner.
    integer, allocatable :: corners(:)
    !> The norm of the residual after each pass of a chosen iteration.
    real(c_double), allocatable :: history(:)
  end type minspline_report
end module minspline_settings_api
