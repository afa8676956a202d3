! Generated from src/ffi by `make header`; do not edit.
module minspline_c_api
  use, intrinsic :: iso_c_binding
  use minspline_constants
  implicit none

  type, bind(c) :: c_options
    integer(c_size_t) :: size = 0
    integer(c_int) :: ends = 0
    integer(c_int) :: monotone = 0
    real(c_double) :: left_slope = 0
    real(c_double) :: right_slope = 0
    type(c_ptr) :: bends = c_null_ptr
    real(c_double) :: y_tolerance = 0
    real(c_double) :: y_relative_tolerance = 0
    real(c_double) :: t_relative_tolerance = 0
    integer(c_int) :: iteration = 0
    integer(c_int) :: threads = 0
    integer(c_int) :: warm_start = 0
    integer(c_int) :: vector_path = 0
    type(c_ptr) :: corner_buffer = c_null_ptr
    integer(c_size_t) :: corner_capacity = 0
    type(c_ptr) :: history_buffer = c_null_ptr
    integer(c_size_t) :: history_capacity = 0
  end type c_options

  type, bind(c) :: c_report
    integer(c_size_t) :: size = 0
    integer(c_int) :: status = 0
    integer(c_int) :: smoothness = 0
    integer(c_size_t) :: iterations = 0
    real(c_double) :: residual = 0
    real(c_double) :: norm = 0
    real(c_double) :: dual_bound = 0
    integer(c_intptr_t) :: index = 0
    integer(c_size_t) :: history_length = 0
    integer(c_size_t) :: corner_count = 0
    integer(c_size_t) :: corners(MINSPLINE_REPORT_CORNERS) = 0
    character(kind=c_char) :: message(MINSPLINE_MESSAGE_SIZE) = c_null_char
  end type c_report

  type, bind(c) :: c_bound
    integer(c_size_t) :: size = 0
    integer(c_int) :: kind = 0
    real(c_double) :: level = 0
    integer(c_size_t) :: count = 0
    type(c_ptr) :: t = c_null_ptr
    type(c_ptr) :: y = c_null_ptr
    type(c_ptr) :: spline = c_null_ptr
    type(c_funptr) :: function = c_null_funptr
    type(c_ptr) :: data = c_null_ptr
    real(c_double) :: tolerance = 0
  end type c_bound

  type, bind(c) :: c_contact
    integer(c_size_t) :: interval = 0
    integer(c_int) :: side = 0
    integer(c_int) :: kind = 0
    real(c_double) :: from = 0
    real(c_double) :: to = 0
  end type c_contact

  type, bind(c) :: c_findings
    integer(c_size_t) :: size = 0
    real(c_double) :: interpolation_error = 0
    integer(c_size_t) :: worst_point = 0
    real(c_double) :: bending_energy = 0
    real(c_double) :: overshoot = 0
    integer(c_size_t) :: wrong_bend_count = 0
    integer(c_size_t) :: not_monotone_count = 0
    integer(c_intptr_t) :: smoothness = 0
  end type c_findings

  type, bind(c) :: c_strides
    integer(c_intptr_t) :: element = 0
    integer(c_intptr_t) :: item = 0
  end type c_strides

  type, bind(c) :: c_curve_options
    integer(c_size_t) :: size = 0
    integer(c_int) :: closed = 0
    integer(c_int) :: merge_repeats = 0
    real(c_double) :: start_tangent(2) = 0
    real(c_double) :: end_tangent(2) = 0
    type(c_ptr) :: corners = c_null_ptr
    integer(c_size_t) :: corner_count = 0
    real(c_double) :: corner_angle = 0
    real(c_double) :: tolerance = 0
  end type c_curve_options

  type, bind(c) :: c_f77_caller
    integer(c_size_t) :: real_size = 0
    integer(c_size_t) :: integer_size = 0
    integer(c_size_t) :: common_size = 0
    integer(c_size_t) :: message_length = 0
    integer(c_int) :: is_warning = 0
    character(kind=c_char) :: message(MINSPLINE_F77_MESSAGE_SIZE) = c_null_char
  end type c_f77_caller

  interface
    pure function c_status_text(status) &
        bind(c, name="minspline_status_text")
      import
      integer(c_int), value :: status
      type(c_ptr) :: c_status_text
    end function c_status_text

    pure function c_version() &
        bind(c, name="minspline_version")
      import
      type(c_ptr) :: c_version
    end function c_version

    function c_fit_natural(n, t, y, options, out, report) &
        bind(c, name="minspline_fit_natural")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_natural
    end function c_fit_natural

    function c_fit_shape(n, t, y, options, out, report) &
        bind(c, name="minspline_fit_shape")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_shape
    end function c_fit_shape

    function c_fit_monotone(n, t, y, options, out, report) &
        bind(c, name="minspline_fit_monotone")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_monotone
    end function c_fit_monotone

    function c_fit_positive(n, t, y, options, out, report) &
        bind(c, name="minspline_fit_positive")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_positive
    end function c_fit_positive

    function c_fit_strip(n, t, y, lower, upper, options, &
        out, report) &
        bind(c, name="minspline_fit_strip")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      real(c_double), intent(in), optional :: lower(*)
      real(c_double), intent(in), optional :: upper(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_strip
    end function c_fit_strip

    function c_fit_strip_levels(n, t, y, lower, upper, options, &
        out, report) &
        bind(c, name="minspline_fit_strip_levels")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      real(c_double), value :: lower
      real(c_double), value :: upper
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_strip_levels
    end function c_fit_strip_levels

    function c_fit_strip_polygons(n, t, y, lower_count, lower_t, lower_y, &
        upper_count, upper_t, upper_y, options, out, report) &
        bind(c, name="minspline_fit_strip_polygons")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      integer(c_size_t), value :: lower_count
      real(c_double), intent(in), optional :: lower_t(*)
      real(c_double), intent(in), optional :: lower_y(*)
      integer(c_size_t), value :: upper_count
      real(c_double), intent(in), optional :: upper_t(*)
      real(c_double), intent(in), optional :: upper_y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_strip_polygons
    end function c_fit_strip_polygons

    function c_fit_strip_with_contacts(n, t, y, lower, upper, capacity, &
        contacts, count_out, options, out, report) &
        bind(c, name="minspline_fit_strip_with_contacts")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_bound), intent(in), optional :: lower(*)
      type(c_bound), intent(in), optional :: upper(*)
      integer(c_size_t), value :: capacity
      type(c_contact), intent(inout), optional :: contacts(*)
      integer(c_size_t), intent(inout), optional :: count_out
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_strip_with_contacts
    end function c_fit_strip_with_contacts

    function c_fit_free_knots(n, t, y, order, options, out, &
        report) &
        bind(c, name="minspline_fit_free_knots")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      integer(c_int), value :: order
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_free_knots
    end function c_fit_free_knots

    function c_fit_free_knots_with(n, t, y, order, hermite, knots, &
        multiplicities, options, out, report) &
        bind(c, name="minspline_fit_free_knots_with")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      integer(c_int), value :: order
      integer(c_int), value :: hermite
      integer(c_size_t), value :: knots
      integer(c_int), intent(in), optional :: multiplicities(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_free_knots_with
    end function c_fit_free_knots_with

    function c_fit_lp(n, t, y, k, p, options, &
        out, report) &
        bind(c, name="minspline_fit_lp")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      integer(c_int), value :: k
      real(c_double), value :: p
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_lp
    end function c_fit_lp

    function c_fit_lp_cone(n, t, y, k, p, cone, &
        options, out, report) &
        bind(c, name="minspline_fit_lp_cone")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      integer(c_int), value :: k
      real(c_double), value :: p
      integer(c_int), value :: cone
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_lp_cone
    end function c_fit_lp_cone

    function c_fit_moments(points, weights, count, functions, moments, p, &
        cone, values, multipliers, report) &
        bind(c, name="minspline_fit_moments")
      import
      integer(c_size_t), value :: points
      real(c_double), intent(in), optional :: weights(*)
      integer(c_size_t), value :: count
      real(c_double), intent(in), optional :: functions(*)
      real(c_double), intent(in), optional :: moments(*)
      real(c_double), value :: p
      integer(c_int), value :: cone
      real(c_double), intent(inout), optional :: values(*)
      real(c_double), intent(inout), optional :: multipliers(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_moments
    end function c_fit_moments

    function c_to_cubic(spline, tolerance, out, report) &
        bind(c, name="minspline_to_cubic")
      import
      real(c_double), intent(in), optional :: spline(*)
      real(c_double), value :: tolerance
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_to_cubic
    end function c_to_cubic

    function c_fit_quartic(cells, edges, sites, values, norm, options, &
        out, report) &
        bind(c, name="minspline_fit_quartic")
      import
      integer(c_size_t), value :: cells
      real(c_double), intent(in), optional :: edges(*)
      real(c_double), intent(in), optional :: sites(*)
      real(c_double), intent(in), optional :: values(*)
      integer(c_int), value :: norm
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_quartic
    end function c_fit_quartic

    function c_fit_quartic_means(cells, edges, means, norm, options, out, &
        report) &
        bind(c, name="minspline_fit_quartic_means")
      import
      integer(c_size_t), value :: cells
      real(c_double), intent(in), optional :: edges(*)
      real(c_double), intent(in), optional :: means(*)
      integer(c_int), value :: norm
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_quartic_means
    end function c_fit_quartic_means

    function c_fit_quartic_with(cells, edges, sites, values, terms, norms, &
        factors, knot_weights, options, out, report) &
        bind(c, name="minspline_fit_quartic_with")
      import
      integer(c_size_t), value :: cells
      real(c_double), intent(in), optional :: edges(*)
      real(c_double), intent(in), optional :: sites(*)
      real(c_double), intent(in), optional :: values(*)
      integer(c_size_t), value :: terms
      integer(c_int), intent(in), optional :: norms(*)
      real(c_double), intent(in), optional :: factors(*)
      real(c_double), intent(in), optional :: knot_weights(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_quartic_with
    end function c_fit_quartic_with

    function c_fit_quartic_means_with(cells, edges, means, terms, norms, factors, &
        knot_weights, options, out, report) &
        bind(c, name="minspline_fit_quartic_means_with")
      import
      integer(c_size_t), value :: cells
      real(c_double), intent(in), optional :: edges(*)
      real(c_double), intent(in), optional :: means(*)
      integer(c_size_t), value :: terms
      integer(c_int), intent(in), optional :: norms(*)
      real(c_double), intent(in), optional :: factors(*)
      real(c_double), intent(in), optional :: knot_weights(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_quartic_means_with
    end function c_fit_quartic_means_with

    function c_fit_rational(n, t, y, options, out, report) &
        bind(c, name="minspline_fit_rational")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_rational
    end function c_fit_rational

    function c_fit_rational_with(n, t, y, r_count, r, flags, &
        curvature, slope_scale, r_used, start_slopes, options, out, &
        report) &
        bind(c, name="minspline_fit_rational_with")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      integer(c_size_t), value :: r_count
      real(c_double), intent(in), optional :: r(*)
      integer(c_int), value :: flags
      integer(c_int), value :: curvature
      real(c_double), value :: slope_scale
      real(c_double), intent(inout), optional :: r_used(*)
      real(c_double), intent(inout), optional :: start_slopes(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_rational_with
    end function c_fit_rational_with

    function c_check(spline, n, t, y, options, findings_out, &
        faults, report) &
        bind(c, name="minspline_check")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_findings), intent(inout), optional :: findings_out
      integer(c_int), intent(inout), optional :: faults(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_check
    end function c_check

    function c_eval(spline, derivative, m, x, values) &
        bind(c, name="minspline_eval")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_int), value :: derivative
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: x(*)
      real(c_double), intent(inout), optional :: values(*)
      integer(c_int) :: c_eval
    end function c_eval

    function c_eval_outside(spline, derivative, outside, m, x, values, &
        report) &
        bind(c, name="minspline_eval_outside")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_int), value :: derivative
      integer(c_int), value :: outside
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: x(*)
      real(c_double), intent(inout), optional :: values(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_eval_outside
    end function c_eval_outside

    function c_eval_one(spline, derivative, x, cursor, value_out) &
        bind(c, name="minspline_eval_one")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_int), value :: derivative
      real(c_double), value :: x
      integer(c_size_t), intent(inout), optional :: cursor
      real(c_double), intent(inout), optional :: value_out
      integer(c_int) :: c_eval_one
    end function c_eval_one

    pure function c_at(spline, derivative, outside, x) &
        bind(c, name="minspline_at")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_int), value :: derivative
      integer(c_int), value :: outside
      real(c_double), value :: x
      real(c_double) :: c_at
    end function c_at

    function c_integral(spline, from, to, integral_out, report) &
        bind(c, name="minspline_integral")
      import
      real(c_double), intent(in), optional :: spline(*)
      real(c_double), value :: from
      real(c_double), value :: to
      real(c_double), intent(inout), optional :: integral_out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_integral
    end function c_integral

    function c_solve(spline, level, capacity, from, to, count_out, &
        report) &
        bind(c, name="minspline_solve")
      import
      real(c_double), intent(in), optional :: spline(*)
      real(c_double), value :: level
      integer(c_size_t), value :: capacity
      real(c_double), intent(inout), optional :: from(*)
      real(c_double), intent(inout), optional :: to(*)
      integer(c_size_t), intent(inout), optional :: count_out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_solve
    end function c_solve

    function c_extrema(spline, capacity, x, values, kinds, count_out, &
        report) &
        bind(c, name="minspline_extrema")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_size_t), value :: capacity
      real(c_double), intent(inout), optional :: x(*)
      real(c_double), intent(inout), optional :: values(*)
      integer(c_int), intent(inout), optional :: kinds(*)
      integer(c_size_t), intent(inout), optional :: count_out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_extrema
    end function c_extrema

    subroutine c_free(spline) &
        bind(c, name="minspline_free")
      import
      type(c_ptr), value :: spline
    end subroutine c_free

    function c_copy(spline, out) &
        bind(c, name="minspline_copy")
      import
      real(c_double), intent(in), optional :: spline(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int) :: c_copy
    end function c_copy

    pure function c_piece_count(spline) &
        bind(c, name="minspline_piece_count")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_size_t) :: c_piece_count
    end function c_piece_count

    pure function c_order(spline) &
        bind(c, name="minspline_order")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_int) :: c_order
    end function c_order

    function c_domain(spline, first_out, last_out) &
        bind(c, name="minspline_domain")
      import
      real(c_double), intent(in), optional :: spline(*)
      real(c_double), intent(inout), optional :: first_out
      real(c_double), intent(inout), optional :: last_out
      integer(c_int) :: c_domain
    end function c_domain

    function c_breaks(spline, breaks) &
        bind(c, name="minspline_breaks")
      import
      real(c_double), intent(in), optional :: spline(*)
      real(c_double), intent(inout), optional :: breaks(*)
      integer(c_int) :: c_breaks
    end function c_breaks

    function c_to_pp(spline, breaks, coefficients) &
        bind(c, name="minspline_to_pp")
      import
      real(c_double), intent(in), optional :: spline(*)
      real(c_double), intent(inout), optional :: breaks(*)
      real(c_double), intent(inout), optional :: coefficients(*)
      integer(c_int) :: c_to_pp
    end function c_to_pp

    function c_from_pp(pieces, order, breaks, coefficients, out) &
        bind(c, name="minspline_from_pp")
      import
      integer(c_size_t), value :: pieces
      integer(c_int), value :: order
      real(c_double), intent(in), optional :: breaks(*)
      real(c_double), intent(in), optional :: coefficients(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int) :: c_from_pp
    end function c_from_pp

    function c_import_pp(pieces, order, breaks, coefficients, out, report) &
        bind(c, name="minspline_import_pp")
      import
      integer(c_size_t), value :: pieces
      integer(c_int), value :: order
      real(c_double), intent(in), optional :: breaks(*)
      real(c_double), intent(in), optional :: coefficients(*)
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_import_pp
    end function c_import_pp

    function c_fit_natural_batch(curves, n, t, t_strides, y, y_strides, &
        options, workspace, splines, statuses, report) &
        bind(c, name="minspline_fit_natural_batch")
      import
      integer(c_size_t), value :: curves
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      type(c_strides), value :: t_strides
      real(c_double), intent(in), optional :: y(*)
      type(c_strides), value :: y_strides
      type(c_options), intent(in), optional :: options
      type(c_ptr), value :: workspace
      type(c_ptr), intent(inout), optional :: splines(*)
      integer(c_int), intent(inout), optional :: statuses(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_natural_batch
    end function c_fit_natural_batch

    function c_fit_shape_batch(curves, n, t, t_strides, y, y_strides, &
        options, workspace, splines, statuses, report) &
        bind(c, name="minspline_fit_shape_batch")
      import
      integer(c_size_t), value :: curves
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      type(c_strides), value :: t_strides
      real(c_double), intent(in), optional :: y(*)
      type(c_strides), value :: y_strides
      type(c_options), intent(in), optional :: options
      type(c_ptr), value :: workspace
      type(c_ptr), intent(inout), optional :: splines(*)
      integer(c_int), intent(inout), optional :: statuses(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_shape_batch
    end function c_fit_shape_batch

    function c_eval_batch(curves, splines, derivative, outside, m, x, &
        x_strides, values, value_strides, threads, statuses, report) &
        bind(c, name="minspline_eval_batch")
      import
      integer(c_size_t), value :: curves
      type(c_ptr), intent(in), optional :: splines(*)
      integer(c_int), value :: derivative
      integer(c_int), value :: outside
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: x(*)
      type(c_strides), value :: x_strides
      real(c_double), intent(inout), optional :: values(*)
      type(c_strides), value :: value_strides
      integer(c_int), value :: threads
      integer(c_int), intent(inout), optional :: statuses(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_eval_batch
    end function c_eval_batch

    function c_solve_tridiagonal(systems, n, lower, lower_strides, diagonal, diagonal_strides, &
        upper, upper_strides, values, value_strides, threads, statuses, &
        report) &
        bind(c, name="minspline_solve_tridiagonal")
      import
      integer(c_size_t), value :: systems
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: lower(*)
      type(c_strides), value :: lower_strides
      real(c_double), intent(in), optional :: diagonal(*)
      type(c_strides), value :: diagonal_strides
      real(c_double), intent(in), optional :: upper(*)
      type(c_strides), value :: upper_strides
      real(c_double), intent(inout), optional :: values(*)
      type(c_strides), value :: value_strides
      integer(c_int), value :: threads
      integer(c_int), intent(inout), optional :: statuses(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_solve_tridiagonal
    end function c_solve_tridiagonal

    function c_fit_curve(n, x, y, options, out, report) &
        bind(c, name="minspline_fit_curve")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: x(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_curve_options), intent(in), optional :: options
      type(c_ptr), intent(inout), optional :: out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_fit_curve
    end function c_fit_curve

    subroutine c_curve_free(curve) &
        bind(c, name="minspline_curve_free")
      import
      type(c_ptr), value :: curve
    end subroutine c_curve_free

    function c_curve_copy(curve, out) &
        bind(c, name="minspline_curve_copy")
      import
      real(c_double), intent(in), optional :: curve(*)
      type(c_ptr), intent(inout), optional :: out
      integer(c_int) :: c_curve_copy
    end function c_curve_copy

    pure function c_curve_piece_count(curve) &
        bind(c, name="minspline_curve_piece_count")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t) :: c_curve_piece_count
    end function c_curve_piece_count

    pure function c_curve_end(curve) &
        bind(c, name="minspline_curve_end")
      import
      real(c_double), intent(in), optional :: curve(*)
      real(c_double) :: c_curve_end
    end function c_curve_end

    pure function c_curve_length(curve) &
        bind(c, name="minspline_curve_length")
      import
      real(c_double), intent(in), optional :: curve(*)
      real(c_double) :: c_curve_length
    end function c_curve_length

    function c_curve_point_parameters(curve, capacity, parameters) &
        bind(c, name="minspline_curve_point_parameters")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t), value :: capacity
      real(c_double), intent(inout), optional :: parameters(*)
      integer(c_size_t) :: c_curve_point_parameters
    end function c_curve_point_parameters

    function c_curve_corners(curve, capacity, indices) &
        bind(c, name="minspline_curve_corners")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(inout), optional :: indices(*)
      integer(c_size_t) :: c_curve_corners
    end function c_curve_corners

    function c_curve_eval(curve, m, parameters, x, y, tangents, &
        normals, curvatures, report) &
        bind(c, name="minspline_curve_eval")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: parameters(*)
      real(c_double), intent(inout), optional :: x(*)
      real(c_double), intent(inout), optional :: y(*)
      real(c_double), intent(inout), optional :: tangents(*)
      real(c_double), intent(inout), optional :: normals(*)
      real(c_double), intent(inout), optional :: curvatures(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_curve_eval
    end function c_curve_eval

    function c_curve_lengths_at(curve, m, parameters, lengths, report) &
        bind(c, name="minspline_curve_lengths_at")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: parameters(*)
      real(c_double), intent(inout), optional :: lengths(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_curve_lengths_at
    end function c_curve_lengths_at

    function c_curve_parameters_at(curve, m, lengths, parameters, report) &
        bind(c, name="minspline_curve_parameters_at")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: lengths(*)
      real(c_double), intent(inout), optional :: parameters(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_curve_parameters_at
    end function c_curve_parameters_at

    function c_curve_nearest(curve, m, x, y, parameters, distances, &
        report) &
        bind(c, name="minspline_curve_nearest")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: x(*)
      real(c_double), intent(in), optional :: y(*)
      real(c_double), intent(inout), optional :: parameters(*)
      real(c_double), intent(inout), optional :: distances(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_curve_nearest
    end function c_curve_nearest

    function c_curve_resample(curve, spacing, keep_corners, from, to, m, &
        parameters, report) &
        bind(c, name="minspline_curve_resample")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_int), value :: spacing
      integer(c_int), value :: keep_corners
      real(c_double), value :: from
      real(c_double), value :: to
      integer(c_size_t), value :: m
      real(c_double), intent(inout), optional :: parameters(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_curve_resample
    end function c_curve_resample

    function c_to_bspline(spline, capacity, knots, multiplicities, control_points, weights, &
        degree_out, knot_count_out, point_count_out, report) &
        bind(c, name="minspline_to_bspline")
      import
      real(c_double), intent(in), optional :: spline(*)
      integer(c_size_t), value :: capacity
      real(c_double), intent(inout), optional :: knots(*)
      integer(c_int), intent(inout), optional :: multiplicities(*)
      real(c_double), intent(inout), optional :: control_points(*)
      real(c_double), intent(inout), optional :: weights(*)
      integer(c_int), intent(inout), optional :: degree_out
      integer(c_size_t), intent(inout), optional :: knot_count_out
      integer(c_size_t), intent(inout), optional :: point_count_out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_to_bspline
    end function c_to_bspline

    function c_curve_to_bspline(curve, capacity, knots, multiplicities, control_points, degree_out, &
        knot_count_out, point_count_out, report) &
        bind(c, name="minspline_curve_to_bspline")
      import
      real(c_double), intent(in), optional :: curve(*)
      integer(c_size_t), value :: capacity
      real(c_double), intent(inout), optional :: knots(*)
      integer(c_int), intent(inout), optional :: multiplicities(*)
      real(c_double), intent(inout), optional :: control_points(*)
      integer(c_int), intent(inout), optional :: degree_out
      integer(c_size_t), intent(inout), optional :: knot_count_out
      integer(c_size_t), intent(inout), optional :: point_count_out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_curve_to_bspline
    end function c_curve_to_bspline

    function c_to_bezier(spline, breaks, control_points, report) &
        bind(c, name="minspline_to_bezier")
      import
      real(c_double), intent(in), optional :: spline(*)
      real(c_double), intent(inout), optional :: breaks(*)
      real(c_double), intent(inout), optional :: control_points(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_to_bezier
    end function c_to_bezier

    function c_curve_to_bezier(curve, breaks, control_points, report) &
        bind(c, name="minspline_curve_to_bezier")
      import
      real(c_double), intent(in), optional :: curve(*)
      real(c_double), intent(inout), optional :: breaks(*)
      real(c_double), intent(inout), optional :: control_points(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_curve_to_bezier
    end function c_curve_to_bezier

    function c_legacy_zero(a, x, n, itmax, eps, iflag, &
        tl, tr, d, id, residuals, report) &
        bind(c, name="minspline_legacy_zero")
      import
      real(c_double), intent(inout), optional :: a(*)
      real(c_double), intent(in), optional :: x(*)
      integer(c_size_t), value :: n
      integer(c_int), intent(inout), optional :: itmax(*)
      real(c_double), value :: eps
      integer(c_int), intent(inout), optional :: iflag(*)
      real(c_double), value :: tl
      real(c_double), value :: tr
      real(c_double), intent(in), optional :: d(*)
      integer(c_int), intent(in), optional :: id(*)
      real(c_double), intent(inout), optional :: residuals(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_legacy_zero
    end function c_legacy_zero

    function c_legacy_comput(a, fx, n, x, tl, tr, &
        d, id, report) &
        bind(c, name="minspline_legacy_comput")
      import
      real(c_double), intent(in), optional :: a(*)
      real(c_double), intent(inout), optional :: fx(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: x(*)
      real(c_double), value :: tl
      real(c_double), value :: tr
      real(c_double), intent(in), optional :: d(*)
      integer(c_int), intent(in), optional :: id(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_legacy_comput
    end function c_legacy_comput

    function c_legacy_poly(a, t, pp, m, f, li, &
        tx, d, id, report) &
        bind(c, name="minspline_legacy_poly")
      import
      real(c_double), intent(in), optional :: a(*)
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(inout), optional :: pp(*)
      integer(c_size_t), value :: m
      real(c_double), intent(in), optional :: f(*)
      integer(c_size_t), intent(inout), optional :: li(*)
      real(c_double), intent(inout), optional :: tx(*)
      real(c_double), intent(in), optional :: d(*)
      integer(c_int), intent(in), optional :: id(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_legacy_poly
    end function c_legacy_poly

    function c_legacy_trid(sub, diag, sup, b, n, report) &
        bind(c, name="minspline_legacy_trid")
      import
      real(c_double), intent(inout), optional :: sub(*)
      real(c_double), intent(inout), optional :: diag(*)
      real(c_double), intent(in), optional :: sup(*)
      real(c_double), intent(inout), optional :: b(*)
      integer(c_size_t), value :: n
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_legacy_trid
    end function c_legacy_trid

    function c_legacy_datafl(tx, pp, li, mm, jder, x, &
        y, report) &
        bind(c, name="minspline_legacy_datafl")
      import
      real(c_double), intent(in), optional :: tx(*)
      real(c_double), intent(in), optional :: pp(*)
      integer(c_size_t), value :: li
      integer(c_size_t), value :: mm
      integer(c_int), value :: jder
      real(c_double), intent(inout), optional :: x(*)
      real(c_double), intent(inout), optional :: y(*)
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_legacy_datafl
    end function c_legacy_datafl

    subroutine c_f77_zero(a, x, n, itmax, eps, iflag, &
        tl, tr, d, id, print_step, caller) &
        bind(c, name="minspline_f77_zero")
      import
      type(c_ptr), value :: a
      type(c_ptr), value :: x
      type(c_ptr), value :: n
      type(c_ptr), value :: itmax
      type(c_ptr), value :: eps
      type(c_ptr), value :: iflag
      type(c_ptr), value :: tl
      type(c_ptr), value :: tr
      type(c_ptr), value :: d
      type(c_ptr), value :: id
      type(c_funptr), value :: print_step
      type(c_f77_caller), intent(inout), optional :: caller(*)
    end subroutine c_f77_zero

    subroutine c_f77_comput(a, fx, n, x, tl, tr, &
        d, id, caller) &
        bind(c, name="minspline_f77_comput")
      import
      type(c_ptr), value :: a
      type(c_ptr), value :: fx
      type(c_ptr), value :: n
      type(c_ptr), value :: x
      type(c_ptr), value :: tl
      type(c_ptr), value :: tr
      type(c_ptr), value :: d
      type(c_ptr), value :: id
      type(c_f77_caller), intent(inout), optional :: caller(*)
    end subroutine c_f77_comput

    subroutine c_f77_poly(a, t, pp, m, f, li, &
        tx, d, id, caller) &
        bind(c, name="minspline_f77_poly")
      import
      type(c_ptr), value :: a
      type(c_ptr), value :: t
      type(c_ptr), value :: pp
      type(c_ptr), value :: m
      type(c_ptr), value :: f
      type(c_ptr), value :: li
      type(c_ptr), value :: tx
      type(c_ptr), value :: d
      type(c_ptr), value :: id
      type(c_f77_caller), intent(inout), optional :: caller(*)
    end subroutine c_f77_poly

    subroutine c_f77_trid(sub, diag, sup, b, n, caller) &
        bind(c, name="minspline_f77_trid")
      import
      type(c_ptr), value :: sub
      type(c_ptr), value :: diag
      type(c_ptr), value :: sup
      type(c_ptr), value :: b
      type(c_ptr), value :: n
      type(c_f77_caller), intent(inout), optional :: caller(*)
    end subroutine c_f77_trid

    subroutine c_f77_datafl(tx, pp, li, mm, jder, write_sample, &
        caller) &
        bind(c, name="minspline_f77_datafl")
      import
      type(c_ptr), value :: tx
      type(c_ptr), value :: pp
      type(c_ptr), value :: li
      type(c_ptr), value :: mm
      type(c_ptr), value :: jder
      type(c_funptr), value :: write_sample
      type(c_f77_caller), intent(inout), optional :: caller(*)
    end subroutine c_f77_datafl

    function c_workspace_new(out) &
        bind(c, name="minspline_workspace_new")
      import
      type(c_ptr), intent(inout), optional :: out
      integer(c_int) :: c_workspace_new
    end function c_workspace_new

    subroutine c_workspace_free(workspace) &
        bind(c, name="minspline_workspace_free")
      import
      type(c_ptr), value :: workspace
    end subroutine c_workspace_free

    function c_refit_natural(n, t, y, options, workspace, spline_out, &
        report) &
        bind(c, name="minspline_refit_natural")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), value :: workspace
      type(c_ptr), intent(inout), optional :: spline_out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_refit_natural
    end function c_refit_natural

    function c_refit_shape(n, t, y, options, workspace, spline_out, &
        report) &
        bind(c, name="minspline_refit_shape")
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in), optional :: t(*)
      real(c_double), intent(in), optional :: y(*)
      type(c_options), intent(in), optional :: options
      type(c_ptr), value :: workspace
      type(c_ptr), intent(inout), optional :: spline_out
      type(c_report), intent(inout), optional :: report
      integer(c_int) :: c_refit_shape
    end function c_refit_shape

    pure function c_block_length(handle) &
        bind(c, name="minspline_block_length")
      import
      type(c_ptr), value :: handle
      integer(c_size_t) :: c_block_length
    end function c_block_length

    subroutine c_block_move(handle, words) &
        bind(c, name="minspline_block_move")
      import
      type(c_ptr), value :: handle
      real(c_double), intent(inout), optional :: words(*)
    end subroutine c_block_move
  end interface
end module minspline_c_api
