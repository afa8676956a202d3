/* minspline: the smoothest curve through data, without wiggles, overshoot or negative values.
 * Generated from src/ffi by `make header`; do not edit.
 *
 * These hold for every function:
 * - One that returns `int` returns a status, unless it says otherwise. 0 is success.
 * - `options` and `report` may be null. Any other null pointer gives a status, not a crash.
 * - Input arrays are only read, and are not kept. Output arrays must not overlap them.
 * - `*out` receives a new object for the caller to free, or null on failure.
 * - Abscissae increase strictly, and indices start at 0.
 * - Nothing is printed, and nothing is shared between calls, so any thread may call at any time.
 */

#ifndef MINSPLINE_H
#define MINSPLINE_H

#include <stddef.h>
#include <string.h>

// Nothing is imposed at the ends.
#define MINSPLINE_ENDS_NATURAL 0

// `left_slope` is given, and the right end is natural.
#define MINSPLINE_ENDS_LEFT_SLOPE 1

// `right_slope` is given, and the left end is natural.
#define MINSPLINE_ENDS_RIGHT_SLOPE 2

// Both slopes are given.
#define MINSPLINE_ENDS_SLOPES 3

// The curve repeats. The last value must equal the first.
#define MINSPLINE_ENDS_PERIODIC 4

// The corners that a report has room for.
#define MINSPLINE_REPORT_CORNERS 16

// The bytes of a report's message, with its final zero.
#define MINSPLINE_MESSAGE_SIZE 320

// There is no bound.
#define MINSPLINE_BOUND_NONE 0

// The bound is `level`.
#define MINSPLINE_BOUND_CONSTANT 1

// The bound is the polygon through the `count` vertices (`t`, `y`).
#define MINSPLINE_BOUND_POLYGON 2

// The bound is `spline`.
#define MINSPLINE_BOUND_SPLINE 3

// The bound is `function(x, data)`, to within `tolerance`.
#define MINSPLINE_BOUND_FUNCTION 4

// A flag of the rational fit: r is raised only in the intervals that need it.
#define MINSPLINE_RATIONAL_WHERE_NEEDED 1

// A flag of the rational fit: the curve is convex too.
#define MINSPLINE_RATIONAL_CONVEX 2

// A flag of the rational fit: the points are the right half of data symmetric about the first.
#define MINSPLINE_RATIONAL_SYMMETRIC 4

// The spline bends against the data somewhere on this interval.
#define MINSPLINE_FAULT_WRONG_BEND 1

// The spline runs against the data somewhere on this interval.
#define MINSPLINE_FAULT_NOT_MONOTONE 2

// The room for a message to a 1985 caller.
#define MINSPLINE_F77_MESSAGE_SIZE 320

// The highest order of a spline.
#define MINSPLINE_MAX_ORDER 32

// Which way the curve may bend on one interval.
typedef enum minspline_bend {
  // As the data bend.
  MINSPLINE_BEND_AS_DATA = 0,
  // The second derivative is not negative.
  MINSPLINE_BEND_CONVEX = 1,
  // The second derivative is not positive.
  MINSPLINE_BEND_CONCAVE = -1,
  // Either way.
  MINSPLINE_BEND_FREE = 2,
  // The curve is the chord.
  MINSPLINE_BEND_STRAIGHT = 3,
} minspline_bend;

// A constraint on the derivative whose norm is minimised.
typedef enum minspline_cone {
  // None.
  MINSPLINE_CONE_FREE = 0,
  // It is nowhere negative.
  MINSPLINE_CONE_NON_NEGATIVE = 1,
  // It is nowhere positive.
  MINSPLINE_CONE_NON_POSITIVE = -1,
  // The second derivative has the signs that the shape fit gives it.
  MINSPLINE_CONE_SHAPE = 2,
} minspline_cone;

// The cases of Theorem 2.1 in Dontchev and Kolmanovsky.
typedef enum minspline_contact_kind {
  // The curve meets the bound at one point.
  MINSPLINE_CONTACT_KIND_TOUCH = 0,
  // The curve follows the bound.
  MINSPLINE_CONTACT_KIND_ARC = 1,
  // One of two touches, one on each bound, that are the only contacts of their interval.
  MINSPLINE_CONTACT_KIND_PAIR = 2,
} minspline_contact_kind;

// What the slope at the first point is chosen to make least.
typedef enum minspline_curvature {
  // The integral of the weighted square of the second derivative, (6.1).
  MINSPLINE_CURVATURE_MEAN = 0,
  // The largest weighted second derivative, (6.4).
  MINSPLINE_CURVATURE_LARGEST = 1,
} minspline_curvature;

// Whether an extremum is a valley or a peak.
typedef enum minspline_extremum_kind {
  // A local minimum.
  MINSPLINE_EXTREMUM_KIND_MINIMUM = -1,
  // A local maximum.
  MINSPLINE_EXTREMUM_KIND_MAXIMUM = 1,
} minspline_extremum_kind;

// How the equations of the shape fit are solved. All give the same curve.
typedef enum minspline_iteration {
  // The fast, guarded method.
  MINSPLINE_ITERATION_AUTOMATIC = 0,
  // Plain Newton steps, as in Irvine's report.
  MINSPLINE_ITERATION_NEWTON = 1,
  // Jacobi sweeps with exact scalar solves.
  MINSPLINE_ITERATION_JACOBI = 2,
  // Gauss-Seidel sweeps with exact scalar solves.
  MINSPLINE_ITERATION_GAUSS_SEIDEL = 3,
} minspline_iteration;

// A squared norm of a quartic spline: Kobza's functionals (5) and (4), and that of section 4.1.
typedef enum minspline_norm {
  // The integral of the squared value.
  MINSPLINE_NORM_VALUE_INTEGRAL = 0,
  // The integral of the squared first derivative.
  MINSPLINE_NORM_SLOPE_INTEGRAL = 1,
  // The integral of the squared second derivative.
  MINSPLINE_NORM_SECOND_INTEGRAL = 2,
  // The integral of the squared third derivative.
  MINSPLINE_NORM_THIRD_INTEGRAL = 3,
  // The sum over the knots of the squared value.
  MINSPLINE_NORM_VALUE_AT_KNOTS = 4,
  // The sum over the knots of the squared first derivative.
  MINSPLINE_NORM_SLOPE_AT_KNOTS = 5,
  // The sum over the knots of the squared second derivative.
  MINSPLINE_NORM_SECOND_AT_KNOTS = 6,
  // The sum over the knots of the squared third derivative.
  MINSPLINE_NORM_THIRD_AT_KNOTS = 7,
  // The sum over the knots of the squared first and second derivatives.
  MINSPLINE_NORM_SLOPE_AND_SECOND_AT_KNOTS = 8,
} minspline_norm;

// What a point outside the domain gives.
typedef enum minspline_outside {
  // An error.
  MINSPLINE_OUTSIDE_ERROR = 0,
  // The value at the nearer end; derivatives are 0.
  MINSPLINE_OUTSIDE_CLAMP = 1,
  // The tangent at the nearer end.
  MINSPLINE_OUTSIDE_LINEAR = 2,
  // The formula of the nearer end piece.
  MINSPLINE_OUTSIDE_END_PIECE = 3,
  // NaN, with success. So does a point that is not finite.
  MINSPLINE_OUTSIDE_NAN = 4,
  // The curve, repeated.
  MINSPLINE_OUTSIDE_PERIODIC = 5,
} minspline_outside;

// One of the two bounds of a strip.
typedef enum minspline_side {
  // The curve stays above it.
  MINSPLINE_SIDE_LOWER = 0,
  // The curve stays below it.
  MINSPLINE_SIDE_UPPER = 1,
} minspline_side;

// How a [`Resampler`] spreads its points.
typedef enum minspline_spacing {
  // Equal steps of arc length.
  MINSPLINE_SPACING_EVEN = 0,
  // Arc lengths that grow as 1 - cos, so that the points crowd at both ends.
  MINSPLINE_SPACING_COSINE = 1,
  // Equal steps of a blend, half and half, of arc length and the angle turned through.
  MINSPLINE_SPACING_CURVATURE = 2,
} minspline_spacing;

// The kind of an error. A status keeps its number for good.
typedef enum minspline_status {
  // Success.
  MINSPLINE_STATUS_OK = 0,
  // A required pointer is null.
  MINSPLINE_STATUS_NULL_POINTER = 1,
  // The method needs more points.
  MINSPLINE_STATUS_TOO_FEW_POINTS = 2,
  // An input is NaN or infinite.
  MINSPLINE_STATUS_NOT_FINITE = 3,
  // An abscissa is less than the one before it.
  MINSPLINE_STATUS_UNSORTED = 4,
  // An abscissa equals the one before it.
  MINSPLINE_STATUS_REPEATED = 5,
  // The length of an array does not fit the call.
  MINSPLINE_STATUS_BAD_LENGTH = 6,
  // An argument is out of range.
  MINSPLINE_STATUS_BAD_ARGUMENT = 7,
  // An option is unknown, out of range, or not one that the method takes.
  MINSPLINE_STATUS_BAD_OPTION = 8,
  // The `size` of an options or report struct is not set.
  MINSPLINE_STATUS_BAD_STRUCT_SIZE = 9,
  // A point lies outside the domain.
  MINSPLINE_STATUS_OUTSIDE_DOMAIN = 10,
  // No curve of the kind asked for exists.
  MINSPLINE_STATUS_NO_SOLUTION = 11,
  // A solution may exist, but none was found.
  MINSPLINE_STATUS_NOT_FOUND = 12,
  // An iteration did not converge.
  MINSPLINE_STATUS_NOT_CONVERGED = 13,
  // The result overflows or underflows double precision.
  MINSPLINE_STATUS_UNREPRESENTABLE = 14,
  // Memory ran out.
  MINSPLINE_STATUS_OUT_OF_MEMORY = 15,
  // A size is beyond what can be addressed.
  MINSPLINE_STATUS_TOO_LARGE = 16,
  // The pieces of the spline are not of the form that the call needs.
  MINSPLINE_STATUS_WRONG_FORM = 17,
  // A linear system has no unique solution.
  MINSPLINE_STATUS_SINGULAR = 18,
  // A datum lies outside its bounds.
  MINSPLINE_STATUS_OUTSIDE_BOUNDS = 19,
  // The lower bound rises above the upper one.
  MINSPLINE_STATUS_BOUNDS_CROSS = 20,
  // Periodic data do not end on their first value.
  MINSPLINE_STATUS_NOT_PERIODIC = 21,
  // The library has a fault.
  MINSPLINE_STATUS_INTERNAL = 22,
} minspline_status;

// The widest instructions that the kernels may use. A machine that lacks them takes the next.
typedef enum minspline_vector_path {
  // The best that the machine has.
  MINSPLINE_VECTOR_PATH_BEST = 0,
  // No explicit vector instructions.
  MINSPLINE_VECTOR_PATH_SCALAR = 1,
  // What every machine of the architecture has: SSE2 or NEON.
  MINSPLINE_VECTOR_PATH_BASELINE = 2,
  // AVX2.
  MINSPLINE_VECTOR_PATH_AVX2 = 3,
  // AVX-512.
  MINSPLINE_VECTOR_PATH_AVX512 = 4,
} minspline_vector_path;

// A planar curve of cubic pieces. Its parameter starts at 0 and stays close to the arc length. It
// never changes, so threads may share it.
typedef struct minspline_curve minspline_curve;

// A spline. It never changes, so threads may share it.
typedef struct minspline_spline minspline_spline;

// The memory that the natural and the shape fit work in. One thread uses it at a time.
typedef struct minspline_workspace minspline_workspace;

// Settings for a fit. Start from `minspline_default_options()`: apart from `size`, all defaults
// are zero. A method refuses an option that would change the curve if it cannot honour it.
typedef struct minspline_options {
  // The size of this struct in the caller's version of the header.
  size_t size;
  // A `MINSPLINE_ENDS_` constant.
  int ends;
  // 1 makes the shape fit also rise, fall or stay flat on each interval as the data do.
  int monotone;
  // The first derivative at the first point, if `ends` asks for it.
  double left_slope;
  // The first derivative at the last point, if `ends` asks for it.
  double right_slope;
  // Null, or a `MINSPLINE_BEND_` constant for each of the n - 1 intervals.
  const int *bends;
  // Three points count as collinear if moving each y by this much could make them so.
  double y_tolerance;
  // The same as a fraction of each y: 5e-5 for five digits, 6e-8 for 4-byte floats.
  double y_relative_tolerance;
  // The same as a fraction of each t.
  double t_relative_tolerance;
  // A `MINSPLINE_ITERATION_` constant, for the shape fit.
  int iteration;
  // The threads that a batch or a very long curve may use; 0 means 1.
  int threads;
  // 1 lets a refit start from the solution that its workspace holds.
  int warm_start;
  // A `MINSPLINE_VECTOR_PATH_` constant.
  int vector_path;
  // Null, or room for the indices of corners, where the report's own few may not be enough.
  size_t *corner_buffer;
  // The length of `corner_buffer`.
  size_t corner_capacity;
  // Null, or room for the norm of the residual after each pass of a chosen `iteration`.
  double *history_buffer;
  // The length of `history_buffer`.
  size_t history_capacity;
} minspline_options;

// What a call reached, or why it failed. Set `size`, as `minspline_default_report()` does; the
// call writes the rest.
typedef struct minspline_report {
  // The size of this struct in the caller's version of the header.
  size_t size;
  // What the call returned.
  int status;
  // How many derivatives are continuous: for a cubic 2, or 1 if the second jumps, or 0.
  int smoothness;
  // Passes of the iteration; 0 where a direct solve was enough.
  size_t iterations;
  // The largest relative residual that the iteration left.
  double residual;
  // The norm that was minimised: for a cubic, the square root of the bending energy.
  double norm;
  // A lower bound on the norm of every admissible curve; 0 if the method gives none.
  double dual_bound;
  // The position at fault in the caller's arrays, or -1.
  ptrdiff_t index;
  // How many residuals the chosen iteration has for the option `history_buffer`.
  size_t history_length;
  // How many corners the data force.
  size_t corner_count;
  // The indices of the first corners. The option `corner_buffer` takes more.
  size_t corners[MINSPLINE_REPORT_CORNERS];
  // What went wrong, with the place and the values; empty on success.
  char message[MINSPLINE_MESSAGE_SIZE];
} minspline_report;

// A bound of any kind. Start from `minspline_default_bound()`, then set `kind` and the fields
// that it names.
typedef struct minspline_bound {
  // The size of this struct.
  size_t size;
  // A `MINSPLINE_BOUND_` constant.
  int kind;
  // The value of a constant bound.
  double level;
  // The number of vertices of a polygon.
  size_t count;
  // Their abscissae, increasing strictly.
  const double *t;
  // Their ordinates.
  const double *y;
  // A piecewise polynomial of degree at most 3.
  const struct minspline_spline *spline;
  // A continuous function. It is called only during the fit, on the calling thread and under its
  // floating-point state. It must not throw or jump out; to stop the fit, return NaN.
  double (*function)(double x, void *data);
  // Passed to `function`.
  void *data;
  // How far the curve may cross `function`, in the units of y. It must be positive.
  double tolerance;
} minspline_bound;

// A place where the curve meets a bound.
typedef struct minspline_contact {
  // It lies between this data point and the next.
  size_t interval;
  // A `MINSPLINE_SIDE_` constant.
  int side;
  // A `MINSPLINE_CONTACT_KIND_` constant.
  int kind;
  // Where it starts.
  double from;
  // Where it ends: `from`, unless it is an arc.
  double to;
} minspline_contact;

// What `minspline_check` found between the first and the last point. Start from
// `minspline_default_findings()`. A size that overflows is infinite.
typedef struct minspline_findings {
  // The size of this struct in the caller's version of the header.
  size_t size;
  // The largest |f(t) - y| at a point.
  double interpolation_error;
  // The first point at which it is that large.
  size_t worst_point;
  // The integral of the squared second derivative, to which corners add nothing.
  double bending_energy;
  // The furthest that the spline goes beyond the two values of an interval.
  double overshoot;
  // The intervals on which it is concave on convex data, convex on concave data, or bent between
  // collinear points.
  size_t wrong_bend_count;
  // The intervals on which it falls on rising data, rises on falling data, or moves between equal
  // values.
  size_t not_monotone_count;
  // How many derivatives are continuous, counted up to 2, or to the order less 2 if that is more;
  // -1 if the value itself jumps.
  ptrdiff_t smoothness;
} minspline_findings;

// How a batch lies in an array: element k of item i is at `[k * element + i * item]`. Either
// stride may be negative. With `item` 0, all items share one set of inputs.
typedef struct minspline_strides {
  // From one element of a curve or a system to its next, in doubles.
  ptrdiff_t element;
  // From one curve or system to the next, in doubles.
  ptrdiff_t item;
} minspline_strides;

// Settings for a planar curve. Start from `minspline_default_curve_options()`: apart from `size`,
// all defaults are zero.
typedef struct minspline_curve_options {
  // The size of this struct in the caller's version of the header.
  size_t size;
  // 1 joins the last point to the first. The last may repeat the first, which makes no corner.
  int closed;
  // 1 takes a point given twice in a row as one smooth point, not as the mark of a corner.
  int merge_repeats;
  // The direction of travel at the first point, of any length; (0, 0) leaves it free.
  double start_tangent[2];
  // The same at the last point.
  double end_tangent[2];
  // The indices of points that are to be corners, in any order.
  const size_t *corners;
  // The length of `corners`.
  size_t corner_count;
  // Unless it is 0, makes a corner wherever the points turn by this many radians or more.
  double corner_angle;
  // How far each coordinate may be from its true value: 0.5e-4 for four decimals. Points that
  // could then be collinear are moved onto one line, by less than three times this.
  double tolerance;
} minspline_curve_options;

// Prints the residual after a Newton step. Step 0 is the start.
typedef void (*minspline_f77_print_step)(size_t step, double residual);

// How a 1985 routine was compiled, and what it is to tell its user. The `minspline_f77_` functions
// serve the Fortran sources of those routines, and take each 1985 argument by address. C programs
// want the `minspline_legacy_` functions instead.
typedef struct minspline_f77_caller {
  // The bytes of a REAL: 4 or 8.
  size_t real_size;
  // The bytes of an INTEGER: 4 or 8.
  size_t integer_size;
  // The elements of D and of ID.
  size_t common_size;
  // Set to the length of the message, which is 0 if there is none.
  size_t message_length;
  // Set to 1 if the call succeeded and the message is a warning, and otherwise to 0.
  int is_warning;
  // With positions counted from 1, and no final zero.
  char message[MINSPLINE_F77_MESSAGE_SIZE];
} minspline_f77_caller;

// Writes one of `count` samples, numbered from 0. Returns 0 to go on.
typedef int (*minspline_f77_write_sample)(size_t index, size_t count, double x, double y);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// A short text for a status, in static storage. The report has the full message.
const char *minspline_status_text(int status);

// The version of the library, such as "1.0.0", in static storage.
const char *minspline_version(void);

// The natural cubic spline through the `n` points (`t`, `y`), n >= 2: the interpolant of least
// bending energy.
int minspline_fit_natural(size_t n,
                          const double *t,
                          const double *y,
                          const struct minspline_options *options,
                          struct minspline_spline **out,
                          struct minspline_report *report);

// The shape-preserving spline: the interpolant of least bending energy that is convex where the
// data are convex, concave where they are concave, and straight through collinear points.
int minspline_fit_shape(size_t n,
                        const double *t,
                        const double *y,
                        const struct minspline_options *options,
                        struct minspline_spline **out,
                        struct minspline_report *report);

// The interpolant of least bending energy that rises, falls or stays flat on each interval as the
// data do.
int minspline_fit_monotone(size_t n,
                           const double *t,
                           const double *y,
                           const struct minspline_options *options,
                           struct minspline_spline **out,
                           struct minspline_report *report);

// The interpolant of least bending energy that is nowhere negative.
int minspline_fit_positive(size_t n,
                           const double *t,
                           const double *y,
                           const struct minspline_options *options,
                           struct minspline_spline **out,
                           struct minspline_report *report);

// The interpolant of least bending energy that stays between two piecewise polynomials of degree
// at most 3. They may jump, and have breaks of their own. Either may be null.
int minspline_fit_strip(size_t n,
                        const double *t,
                        const double *y,
                        const struct minspline_spline *lower,
                        const struct minspline_spline *upper,
                        const struct minspline_options *options,
                        struct minspline_spline **out,
                        struct minspline_report *report);

// The same between two constants. -INFINITY as `lower` or INFINITY as `upper` is no bound.
int minspline_fit_strip_levels(size_t n,
                               const double *t,
                               const double *y,
                               double lower,
                               double upper,
                               const struct minspline_options *options,
                               struct minspline_spline **out,
                               struct minspline_report *report);

// The same between two polygons, each given by its vertices. One with no vertices is no bound.
int minspline_fit_strip_polygons(size_t n,
                                 const double *t,
                                 const double *y,
                                 size_t lower_count,
                                 const double *lower_t,
                                 const double *lower_y,
                                 size_t upper_count,
                                 const double *upper_t,
                                 const double *upper_y,
                                 const struct minspline_options *options,
                                 struct minspline_spline **out,
                                 struct minspline_report *report);

// The same between bounds of any kind, of which either may be null. It counts the places where the
// curve meets them, and writes the first `capacity` from left to right. `contacts` and `count_out`
// may be null.
int minspline_fit_strip_with_contacts(size_t n,
                                      const double *t,
                                      const double *y,
                                      const struct minspline_bound *lower,
                                      const struct minspline_bound *upper,
                                      size_t capacity,
                                      struct minspline_contact *contacts,
                                      size_t *count_out,
                                      const struct minspline_options *options,
                                      struct minspline_spline **out,
                                      struct minspline_report *report);

// Sommer's spline of the given order (4 for a cubic) through `n` points, with only
// (n - order) / 2 knots. The knots are its inner breaks. The status tells data that have no such
// spline (`MINSPLINE_STATUS_NO_SOLUTION`) from a search that failed (`MINSPLINE_STATUS_NOT_FOUND`).
int minspline_fit_free_knots(size_t n,
                             const double *t,
                             const double *y,
                             int order,
                             const struct minspline_options *options,
                             struct minspline_spline **out,
                             struct minspline_report *report);

// The free-knot fit with full control.
//
// If `hermite` is not 0, a `t` may be repeated, and its `y` are then the value, the first
// derivative, and so on. `multiplicities` has an entry for each of `knots` distinct knots; with
// `knots` = 0 they are all simple.
int minspline_fit_free_knots_with(size_t n,
                                  const double *t,
                                  const double *y,
                                  int order,
                                  int hermite,
                                  size_t knots,
                                  const int *multiplicities,
                                  const struct minspline_options *options,
                                  struct minspline_spline **out,
                                  struct minspline_report *report);

// The interpolant whose `k`-th derivative has the least Lp norm, for k from 1 to 8, n >= k and
// p >= 1.001. With p = 2 it is the natural spline of order 2k. With k <= 2, p may be INFINITY.
// For any other p the pieces are not polynomials, unless k = 1. The report's `dual_bound` is a
// lower bound on the norm of every interpolant.
int minspline_fit_lp(size_t n,
                     const double *t,
                     const double *y,
                     int k,
                     double p,
                     const struct minspline_options *options,
                     struct minspline_spline **out,
                     struct minspline_report *report);

// The same among the interpolants whose `k`-th derivative lies in a `cone`, a MINSPLINE_CONE_
// constant. If there is none, the status is MINSPLINE_STATUS_NO_SOLUTION.
int minspline_fit_lp_cone(size_t n,
                          const double *t,
                          const double *y,
                          int k,
                          double p,
                          int cone,
                          const struct minspline_options *options,
                          struct minspline_spline **out,
                          struct minspline_report *report);

// The g of least Lp norm in a `cone` that has `count` given `moments`, on a grid of `points`.
// Moment i is the sum over j of `weights[j] * functions[points * i + j] * g[j]`. It writes g to
// `values`, and the `count` dual `multipliers` unless that is null. A failure leaves both as
// they were.
int minspline_fit_moments(size_t points,
                          const double *weights,
                          size_t count,
                          const double *functions,
                          const double *moments,
                          double p,
                          int cone,
                          double *values,
                          double *multipliers,
                          struct minspline_report *report);

// A piecewise cubic within `tolerance` of a spline of any form or order, for export. It has the
// spline's value and slope at each of its breaks.
int minspline_to_cubic(const struct minspline_spline *spline,
                       double tolerance,
                       struct minspline_spline **out,
                       struct minspline_report *report);

// Kobza's quartic spline with knots at the `cells` + 1 `edges` that takes `values` at `sites`, and
// has the least `norm`, a `MINSPLINE_NORM_` constant. Each site lies strictly inside its cell;
// NULL stands for the midpoints.
int minspline_fit_quartic(size_t cells,
                          const double *edges,
                          const double *sites,
                          const double *values,
                          int norm,
                          const struct minspline_options *options,
                          struct minspline_spline **out,
                          struct minspline_report *report);

// The quartic spline of least `norm` whose mean over each cell is given.
int minspline_fit_quartic_means(size_t cells,
                                const double *edges,
                                const double *means,
                                int norm,
                                const struct minspline_options *options,
                                struct minspline_spline **out,
                                struct minspline_report *report);

// The quartic fit through values that makes least the sum of `terms` squared `norms`, each times
// its entry in `factors`. The `cells` + 1 `knot_weights` weigh the sums over the knots. NULL
// `factors` or `knot_weights` are all 1.
int minspline_fit_quartic_with(size_t cells,
                               const double *edges,
                               const double *sites,
                               const double *values,
                               size_t terms,
                               const int *norms,
                               const double *factors,
                               const double *knot_weights,
                               const struct minspline_options *options,
                               struct minspline_spline **out,
                               struct minspline_report *report);

// The same for cell means.
int minspline_fit_quartic_means_with(size_t cells,
                                     const double *edges,
                                     const double *means,
                                     size_t terms,
                                     const int *norms,
                                     const double *factors,
                                     const double *knot_weights,
                                     const struct minspline_options *options,
                                     struct minspline_spline **out,
                                     struct minspline_report *report);

// The positive rational quadratic spline of Schmidt and Hess through `n` points with y >= 0. It
// has the least whole parameter r that serves all intervals, and the least mean curvature.
int minspline_fit_rational(size_t n,
                           const double *t,
                           const double *y,
                           const struct minspline_options *options,
                           struct minspline_spline **out,
                           struct minspline_report *report);

// The rational fit with full control.
//
// `r` holds `r_count` values: none to let the fit choose, one for all intervals, or n - 1. `flags`
// is a sum of `MINSPLINE_RATIONAL_` constants, and `curvature` a `MINSPLINE_CURVATURE_` constant.
// `slope_scale` is the slope that counts as 45 degrees: 1 as in the paper, or infinity for equal
// weights. On success `r_used` gets n - 1 values, and `start_slopes` the least and the greatest
// first slope that work with them; either may be NULL.
int minspline_fit_rational_with(size_t n,
                                const double *t,
                                const double *y,
                                size_t r_count,
                                const double *r,
                                int flags,
                                int curvature,
                                double slope_scale,
                                double *r_used,
                                double *start_slopes,
                                const struct minspline_options *options,
                                struct minspline_spline **out,
                                struct minspline_report *report);

// Compares any spline with the `n` points (`t`, `y`), from its pieces and not by sampling. The
// options say what the data's shape is, as for `minspline_fit_shape`; a fault that the rounding or
// the tolerance of the points could explain does not count. `faults` is null, or receives for each
// of the n - 1 intervals the sum of its `MINSPLINE_FAULT_` constants.
int minspline_check(const struct minspline_spline *spline,
                    size_t n,
                    const double *t,
                    const double *y,
                    const struct minspline_options *options,
                    struct minspline_findings *findings_out,
                    int *faults,
                    struct minspline_report *report);

// Writes a derivative (0 for the value) at each of the `m` points `x`, which may come in any
// order, to `values`, which may be `x` itself. At a break the piece to the right counts, and at
// the last point the last piece. A point outside the domain gets NaN and makes the call fail; the
// others still get their results.
int minspline_eval(const struct minspline_spline *spline,
                   int derivative,
                   size_t m,
                   const double *x,
                   double *values);

// `minspline_eval` with a `MINSPLINE_OUTSIDE_` constant, and a report that names the first point
// that fails.
int minspline_eval_outside(const struct minspline_spline *spline,
                           int derivative,
                           int outside,
                           size_t m,
                           const double *x,
                           double *values,
                           struct minspline_report *report);

// A derivative at one point. `cursor` is null, or a variable of the caller's that remembers the
// piece, so that a nearby point is found at once. Any value in it is safe.
int minspline_eval_one(const struct minspline_spline *spline,
                       int derivative,
                       double x,
                       size_t *cursor,
                       double *value_out);

// A derivative at one point, for use in a formula: any failure gives NaN.
double minspline_at(const struct minspline_spline *spline, int derivative, int outside, double x);

// The integral between two points of the domain, negative if they are in descending order.
int minspline_integral(const struct minspline_spline *spline,
                       double from,
                       double to,
                       double *integral_out,
                       struct minspline_report *report);

// Counts the solutions of f(x) = `level`, and writes the first `capacity` of them in increasing
// order. Each is a stretch `from[i]`..`to[i]`, a single point unless the spline is flat there.
// Either array may be null.
int minspline_solve(const struct minspline_spline *spline,
                    double level,
                    size_t capacity,
                    double *from,
                    double *to,
                    size_t *count_out,
                    struct minspline_report *report);

// Counts the local minima and maxima, the two ends included, and writes the first `capacity` of
// them from left to right: place, value and a `MINSPLINE_EXTREMUM_KIND_` constant. Any of the
// arrays may be null.
int minspline_extrema(const struct minspline_spline *spline,
                      size_t capacity,
                      double *x,
                      double *values,
                      int *kinds,
                      size_t *count_out,
                      struct minspline_report *report);

// Frees a spline. It accepts null.
void minspline_free(struct minspline_spline *spline);

// A copy, to be freed on its own.
int minspline_copy(const struct minspline_spline *spline, struct minspline_spline **out);

// The number of pieces; 0 for null.
size_t minspline_piece_count(const struct minspline_spline *spline);

// The coefficients in each piece: 4 for a cubic. It is 0 for null, and for pieces that are not
// polynomials.
int minspline_order(const struct minspline_spline *spline);

// The first and the last break.
int minspline_domain(const struct minspline_spline *spline, double *first_out, double *last_out);

// Writes the pieces + 1 `breaks` alone. Unlike `minspline_to_pp`, it takes pieces of any form.
int minspline_breaks(const struct minspline_spline *spline, double *breaks);

// Writes the pieces + 1 `breaks` and the order * pieces `coefficients`, where
// `coefficients[order * i + j]` is the j-th derivative at `breaks[i]`.
int minspline_to_pp(const struct minspline_spline *spline, double *breaks, double *coefficients);

// The spline with these pieces, laid out as for `minspline_to_pp`. It need not be continuous.
int minspline_from_pp(size_t pieces,
                      int order,
                      const double *breaks,
                      const double *coefficients,
                      struct minspline_spline **out);

// `minspline_from_pp` with a report, which names the place of a fault.
int minspline_import_pp(size_t pieces,
                        int order,
                        const double *breaks,
                        const double *coefficients,
                        struct minspline_spline **out,
                        struct minspline_report *report);

// The natural spline through each of `curves` sets of `n` points.
//
// Each of `splines` is null or an earlier spline, whose memory is used again; with a `workspace`,
// which may be null, the steady state on one thread allocates nothing. A curve that fails gets a
// null spline and its own entry in `statuses`, which may be null, and spoils no other. The call
// returns the status of the first, and the report describes it. On success the report has the most
// iterations and the least smoothness of any curve.
int minspline_fit_natural_batch(size_t curves,
                                size_t n,
                                const double *t,
                                struct minspline_strides t_strides,
                                const double *y,
                                struct minspline_strides y_strides,
                                const struct minspline_options *options,
                                struct minspline_workspace *workspace,
                                struct minspline_spline **splines,
                                int *statuses,
                                struct minspline_report *report);

// The same for the shape-preserving spline.
int minspline_fit_shape_batch(size_t curves,
                              size_t n,
                              const double *t,
                              struct minspline_strides t_strides,
                              const double *y,
                              struct minspline_strides y_strides,
                              const struct minspline_options *options,
                              struct minspline_workspace *workspace,
                              struct minspline_spline **splines,
                              int *statuses,
                              struct minspline_report *report);

// `minspline_eval_outside` for each of `curves` splines, at `m` points each, on up to `threads`
// threads. A null spline gives NaN. Failures are told as for `minspline_fit_natural_batch`.
int minspline_eval_batch(size_t curves,
                         struct minspline_spline *const *splines,
                         int derivative,
                         int outside,
                         size_t m,
                         const double *x,
                         struct minspline_strides x_strides,
                         double *values,
                         struct minspline_strides value_strides,
                         int threads,
                         int *statuses,
                         struct minspline_report *report);

// Solves `systems` tridiagonal systems of `n` equations each, on up to `threads` threads, as in the
// line sweeps of an ADI method. Equation k is
// `lower[k] x[k-1] + diagonal[k] x[k] + upper[k] x[k+1] = values[k]`; the first of `lower` and the
// last of `upper` are ignored. Rows are exchanged where stability needs it. The solution replaces
// `values`, and a system that fails keeps them. Failures are told as for
// `minspline_fit_natural_batch`.
int minspline_solve_tridiagonal(size_t systems,
                                size_t n,
                                const double *lower,
                                struct minspline_strides lower_strides,
                                const double *diagonal,
                                struct minspline_strides diagonal_strides,
                                const double *upper,
                                struct minspline_strides upper_strides,
                                double *values,
                                struct minspline_strides value_strides,
                                int threads,
                                int *statuses,
                                struct minspline_report *report);

// The curve through the `n` points (`x`, `y`) that turns only the way they turn wherever two
// neighbouring turns agree, and is straight along collinear points. Its tangent is continuous
// except at the corners that the report counts, and so is its curvature, except also at the ends
// of a straight run.
int minspline_fit_curve(size_t n,
                        const double *x,
                        const double *y,
                        const struct minspline_curve_options *options,
                        struct minspline_curve **out,
                        struct minspline_report *report);

// Frees a curve. It accepts null.
void minspline_curve_free(struct minspline_curve *curve);

// A copy, to be freed on its own.
int minspline_curve_copy(const struct minspline_curve *curve, struct minspline_curve **out);

// The number of cubic pieces; 0 for null.
size_t minspline_curve_piece_count(const struct minspline_curve *curve);

// The last parameter; NaN for null.
double minspline_curve_end(const struct minspline_curve *curve);

// The whole arc length; NaN for null.
double minspline_curve_length(const struct minspline_curve *curve);

// Returns the number of points given to the fit, 0 for null, and writes the parameters of the
// first `capacity`. A repeated point has the parameter of its neighbour. The array may be null.
size_t minspline_curve_point_parameters(const struct minspline_curve *curve,
                                        size_t capacity,
                                        double *parameters);

// Returns the number of corners, asked for or forced, 0 for null, and writes the indices of the
// first `capacity` in increasing order. The array may be null.
size_t minspline_curve_corners(const struct minspline_curve *curve,
                               size_t capacity,
                               size_t *indices);

// The curve at `m` parameters: its coordinates; its unit tangents and their normals to the left,
// each as a pair, 2 * m numbers in all; and its curvatures, positive where it turns left. Any of
// these may be null. At a corner the side that leaves counts. A closed curve repeats. A parameter
// outside an open one gets NaN and makes the call fail; the others still get their results.
int minspline_curve_eval(const struct minspline_curve *curve,
                         size_t m,
                         const double *parameters,
                         double *x,
                         double *y,
                         double *tangents,
                         double *normals,
                         double *curvatures,
                         struct minspline_report *report);

// The arc length from the start to each of `m` parameters, less any whole laps of a closed curve.
// The two arrays may be the same.
int minspline_curve_lengths_at(const struct minspline_curve *curve,
                               size_t m,
                               const double *parameters,
                               double *lengths,
                               struct minspline_report *report);

// The inverse of `minspline_curve_lengths_at`.
int minspline_curve_parameters_at(const struct minspline_curve *curve,
                                  size_t m,
                                  const double *lengths,
                                  double *parameters,
                                  struct minspline_report *report);

// For each of the `m` points (`x`, `y`), the parameter of the nearest point on the whole curve,
// and its distance. Either result may be null.
int minspline_curve_nearest(const struct minspline_curve *curve,
                            size_t m,
                            const double *x,
                            const double *y,
                            double *parameters,
                            double *distances,
                            struct minspline_report *report);

// Writes `m` parameters from `from` to `to`, spread as a `MINSPLINE_SPACING_` constant says. The
// whole curve runs from 0 to `minspline_curve_end`. Unless `keep_corners` is 0, every corner gets
// a point, and the parts between corners are spaced each on its own.
int minspline_curve_resample(const struct minspline_curve *curve,
                             int spacing,
                             int keep_corners,
                             double from,
                             double to,
                             size_t m,
                             double *parameters,
                             struct minspline_report *report);

// The same function as a clamped B-spline, whose knots repeat no more than its smoothness needs.
// Counts the distinct knots and the control points, and writes the first `capacity` of each: knots
// with their multiplicities, and control points with their weights, which are 1 unless the spline
// is rational. Any of the arrays may be null, so a first call can ask for the counts alone.
int minspline_to_bspline(const struct minspline_spline *spline,
                         size_t capacity,
                         double *knots,
                         int *multiplicities,
                         double *control_points,
                         double *weights,
                         int *degree_out,
                         size_t *knot_count_out,
                         size_t *point_count_out,
                         struct minspline_report *report);

// `minspline_to_bspline` for a curve, which keeps its parameter and has no weights. Each control
// point is a pair, so `control_points` has room for 2 * capacity numbers.
int minspline_curve_to_bspline(const struct minspline_curve *curve,
                               size_t capacity,
                               double *knots,
                               int *multiplicities,
                               double *control_points,
                               int *degree_out,
                               size_t *knot_count_out,
                               size_t *point_count_out,
                               struct minspline_report *report);

// Writes the pieces + 1 `breaks`, and for each piece in turn its `order` Bezier control points.
int minspline_to_bezier(const struct minspline_spline *spline,
                        double *breaks,
                        double *control_points,
                        struct minspline_report *report);

// Writes the pieces + 1 `breaks`, and for each piece in turn its four Bezier control points, each
// a pair: 8 * pieces numbers.
int minspline_curve_to_bezier(const struct minspline_curve *curve,
                              double *breaks,
                              double *control_points,
                              struct minspline_report *report);

// The 1985 ZERO: Newton steps from the `n` coefficients `a` at the inner abscissae `x`, between the
// ends `tl` and `tr`. `d` has the `n` slope changes, and `id` the `n` + 1 bends.
//
// `*itmax` is the limit, and then the count, or the limit + 1. `*iflag` becomes 1 on success, 2 with
// MINSPLINE_STATUS_NOT_CONVERGED, and 3 with any other status, which leaves `a` and `*itmax` alone.
// `residuals` is null, or has room for the limit and receives the residual after each step.
int minspline_legacy_zero(double *a,
                          const double *x,
                          size_t n,
                          int *itmax,
                          double eps,
                          int *iflag,
                          double tl,
                          double tr,
                          const double *d,
                          const int *id,
                          double *residuals,
                          struct minspline_report *report);

// The 1985 COMPUT: the `n` residuals `fx` of the equations of `minspline_legacy_zero`.
int minspline_legacy_comput(const double *a,
                            double *fx,
                            size_t n,
                            const double *x,
                            double tl,
                            double tr,
                            const double *d,
                            const int *id,
                            struct minspline_report *report);

// The 1985 POLY: the pieces through the `m` points (`t`, `f`) with the `m` coefficients `a`, given
// `m` - 2 slope changes `d` and `m` - 1 bends `id`.
//
// `*li` becomes the number of knots `tx`, at most 2 `m` - 1, or 0 on failure. `pp[4*i + j]` is the
// j-th derivative at `tx[i]`; the last knot has only its value.
int minspline_legacy_poly(const double *a,
                          const double *t,
                          double *pp,
                          size_t m,
                          const double *f,
                          size_t *li,
                          double *tx,
                          const double *d,
                          const int *id,
                          struct minspline_report *report);

// The 1985 TRID: solves `n` tridiagonal equations without exchanging rows. `b` becomes the solution,
// `sub` the multipliers and `diag` the pivots. `sub[0]` and `sup[n - 1]` are not used. A failure
// changes nothing.
int minspline_legacy_trid(double *sub,
                          double *diag,
                          const double *sup,
                          double *b,
                          size_t n,
                          struct minspline_report *report);

// The 1985 DATAFL: derivative `jder` of the result of `minspline_legacy_poly` at `mm` evenly spaced
// points. They go to the arrays `x` and `y`, not to a file.
int minspline_legacy_datafl(const double *tx,
                            const double *pp,
                            size_t li,
                            size_t mm,
                            int jder,
                            double *x,
                            double *y,
                            struct minspline_report *report);

// The body of ZERO.
void minspline_f77_zero(void *a,
                        const void *x,
                        const void *n,
                        void *itmax,
                        const void *eps,
                        void *iflag,
                        const void *tl,
                        const void *tr,
                        const void *d,
                        const void *id,
                        minspline_f77_print_step print_step,
                        struct minspline_f77_caller *caller);

// The body of COMPUT.
void minspline_f77_comput(const void *a,
                          void *fx,
                          const void *n,
                          const void *x,
                          const void *tl,
                          const void *tr,
                          const void *d,
                          const void *id,
                          struct minspline_f77_caller *caller);

// The body of POLY.
void minspline_f77_poly(const void *a,
                        const void *t,
                        void *pp,
                        const void *m,
                        const void *f,
                        void *li,
                        void *tx,
                        const void *d,
                        const void *id,
                        struct minspline_f77_caller *caller);

// The body of TRID.
void minspline_f77_trid(void *sub,
                        void *diag,
                        const void *sup,
                        void *b,
                        const void *n,
                        struct minspline_f77_caller *caller);

// The body of DATAFL.
void minspline_f77_datafl(const void *tx,
                          const void *pp,
                          const void *li,
                          const void *mm,
                          const void *jder,
                          minspline_f77_write_sample write_sample,
                          struct minspline_f77_caller *caller);

// Makes an empty workspace.
int minspline_workspace_new(struct minspline_workspace **out);

// Frees a workspace. It accepts null.
void minspline_workspace_free(struct minspline_workspace *workspace);

// `minspline_fit_natural` in memory that is used again, so that the steady state allocates nothing.
// `*spline_out` is null or an earlier spline, which success replaces and failure leaves as it was.
int minspline_refit_natural(size_t n,
                            const double *t,
                            const double *y,
                            const struct minspline_options *options,
                            struct minspline_workspace *workspace,
                            struct minspline_spline **spline_out,
                            struct minspline_report *report);

// The same for `minspline_fit_shape`. The option `warm_start` starts from the last solution.
int minspline_refit_shape(size_t n,
                          const double *t,
                          const double *y,
                          const struct minspline_options *options,
                          struct minspline_workspace *workspace,
                          struct minspline_spline **spline_out,
                          struct minspline_report *report);

// For language bindings: the doubles that `minspline_block_move` writes for a spline or a curve;
// 0 for null.
size_t minspline_block_length(const void *handle);

// For language bindings: copies a spline or a curve into `words`, unless that is null, and frees
// the handle. `words` then serves as a constant handle, and may itself be copied as an array. Its
// layout belongs to this version of the library: to save a spline, use `minspline_to_pp`.
void minspline_block_move(void *handle, double *words);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

/* The default structs. They are inline, so that each carries the size that its caller was compiled with. */
static inline minspline_options minspline_default_options(void) {
  minspline_options options;
  memset(&options, 0, sizeof options);
  options.size = sizeof options;
  return options;
}

static inline minspline_curve_options minspline_default_curve_options(void) {
  minspline_curve_options options;
  memset(&options, 0, sizeof options);
  options.size = sizeof options;
  return options;
}

static inline minspline_report minspline_default_report(void) {
  minspline_report report;
  memset(&report, 0, sizeof report);
  report.size = sizeof report;
  return report;
}

static inline minspline_bound minspline_default_bound(void) {
  minspline_bound bound;
  memset(&bound, 0, sizeof bound);
  bound.size = sizeof bound;
  return bound;
}

static inline minspline_findings minspline_default_findings(void) {
  minspline_findings findings;
  memset(&findings, 0, sizeof findings);
  findings.size = sizeof findings;
  return findings;
}

#endif /* MINSPLINE_H */
