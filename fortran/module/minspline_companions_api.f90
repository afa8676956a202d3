!> The rational, free-knot and quartic fits.
module minspline_companions_real32
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_float
  include 'companions.inc'
end module minspline_companions_real32

module minspline_companions_real64
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_double
  include 'companions.inc'
end module minspline_companions_real64
