!> Refits, batches, and the batched tridiagonal solve.
module minspline_refit_real32
  use minspline_workspace_api
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_float
  include 'refit.inc'
end module minspline_refit_real32

module minspline_refit_real64
  use minspline_workspace_api
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_double
  include 'refit.inc'
end module minspline_refit_real64

module minspline_batch_real32
  use minspline_strided_api
  use minspline_workspace_api
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_float
  include 'batch.inc'
end module minspline_batch_real32

module minspline_batch_real64
  use minspline_strided_api
  use minspline_workspace_api
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_double
  include 'batch.inc'
end module minspline_batch_real64
