!> The fits of least Lp norm.
module minspline_lp_real32
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_float
  include 'lp.inc'
end module minspline_lp_real32

module minspline_lp_real64
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_double
  include 'lp.inc'
end module minspline_lp_real64
