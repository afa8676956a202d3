!> All that the wrapper of a method needs, under one name. For the wrappers only.
module minspline_wrapper_api
  use minspline_c_api
  use minspline_job_api
  use minspline_numbers_api
  use minspline_points_api
  use minspline_settings_api
  use minspline_spline_api
  implicit none
end module minspline_wrapper_api
