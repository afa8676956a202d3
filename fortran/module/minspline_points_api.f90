!> The frame of a fit through points (t, y). For the wrappers only.
module minspline_points_api
  use minspline_c_api
  use minspline_job_api
  use minspline_settings_api
  implicit none
  private

  !> A job that also holds the points in the form that C takes.
  type, public, extends(job_type) :: points_job
    integer(c_size_t) :: n = 0
    real(c_double), allocatable :: t(:), y(:)
  contains
    generic :: begin_fit => begin_real32, begin_real64
    procedure, private :: begin_real32, begin_real64
  end type points_job

contains

  subroutine begin_real32(job, t, y, options, report)
    integer, parameter :: wp = c_float
    include 'begin_fit.inc'
  end subroutine begin_real32

  subroutine begin_real64(job, t, y, options, report)
    integer, parameter :: wp = c_double
    include 'begin_fit.inc'
  end subroutine begin_real64
end module minspline_points_api
