!> The natural and the shape fit, and import.
module minspline_cubic_real32
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_float
  include 'cubic.inc'
end module minspline_cubic_real32

module minspline_cubic_real64
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_double
  include 'cubic.inc'
end module minspline_cubic_real64
