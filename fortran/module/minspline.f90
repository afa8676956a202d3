!> The smoothest curve through data, without wiggles, overshoot or negative values.
!> This is the one module that a program uses.
module minspline
  use minspline_constants
  use minspline_job_api, only: minspline_status_text
  use minspline_settings_api
  use minspline_spline_api, only: minspline_spline, minspline_cursor
  use minspline_cubic_real32
  use minspline_cubic_real64
  use minspline_workspace_api, only: minspline_workspace
  use minspline_refit_real32
  use minspline_refit_real64
  use minspline_batch_real32
  use minspline_batch_real64
  use minspline_check_api
  use minspline_curve_api, only: minspline_curve, minspline_curve_options
  use minspline_curve_real32
  use minspline_curve_real64
  use minspline_export_api
  use minspline_lp_real32
  use minspline_lp_real64
  use minspline_companions_real32
  use minspline_companions_real64
  use minspline_bound_types, only: minspline_bound, minspline_contact
  use minspline_bounds_real32
  use minspline_bounds_real64
  implicit none
end module minspline
