// minspline for C++17: owners for splines and curves, over the C interface of minspline.h.
//
// Every call that can fail ends with `Report *report = nullptr`. Without a report, a failure throws
// minspline::Error. With one, nothing is thrown: test the report. The result of a failed call is an
// empty owner or NaN. In a program built without exceptions, every call behaves in the second way.
#ifndef MINSPLINE_HPP
#define MINSPLINE_HPP

#include <array>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <initializer_list>
#include <iterator>
#include <limits>
#include <memory>
#include <new>
#include <stdexcept>
#include <utility>
#include <vector>

#include "minspline.h"

namespace minspline {

struct Options : minspline_options {
    Options() noexcept : minspline_options(minspline_default_options()) {}
};

struct CurveOptions : minspline_curve_options {
    CurveOptions() noexcept : minspline_curve_options(minspline_default_curve_options()) {}
};

// True after a call that succeeded.
struct Report : minspline_report {
    Report() noexcept : minspline_report(minspline_default_report()) {}
    explicit operator bool() const noexcept { return status == MINSPLINE_STATUS_OK; }
};

class Error : public std::exception {
  public:
    explicit Error(const Report &report) noexcept : report_(report) {}
    const char *what() const noexcept override { return report_.message; }
    int status() const noexcept { return report_.status; }
    // The position at fault in the caller's arrays, or -1.
    std::ptrdiff_t index() const noexcept { return report_.index; }

  private:
    Report report_;
};

// An argument that borrows doubles: from a vector, an array, a braced list, or {pointer, count}.
struct Values {
    Values(const double *first, std::size_t count) noexcept : data(first), size(count) {}
    Values(std::initializer_list<double> list) noexcept : Values(list.begin(), list.size()) {}
    template <class Array, class = decltype(std::data(std::declval<const Array &>()))>
    Values(const Array &array) noexcept : Values(std::data(array), std::size(array)) {}

    const double *data;
    std::size_t size;
};

// A clamped B-spline. A control point is one number for a spline, and a pair for a curve.
struct BSpline {
    int degree = 0;
    std::vector<double> knots;  // each once
    std::vector<int> multiplicities;
    std::vector<double> control_points;
    std::vector<double> weights;  // one for each control point: all 1 unless the spline is rational
};

// Each piece has degree + 1 control points of its own.
struct Bezier {
    int degree = 0;
    std::vector<double> breaks, control_points;
};

namespace detail {

inline constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

// Runs `call(result, report)`, which returns a status, and delivers its failure.
template <class Result, class Call> Result produce(Report *given, Call call, Result result = Result()) {
    Report report;
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
        report.status = call(result, &report);
    } catch (const std::bad_alloc &) {
        report.status = MINSPLINE_STATUS_OUT_OF_MEMORY;
    } catch (const std::length_error &) {
        report.status = MINSPLINE_STATUS_TOO_LARGE;
    }
#else
    report.status = call(result, &report);
#endif
    if (!report && report.message[0] == '\0')
        std::snprintf(report.message, sizeof report.message, "%s", minspline_status_text(report.status));
    if (given) *given = report;
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    if (!given && !report) throw Error(report);
#endif
    return result;
}

// An array that must have a certain length.
struct Length {
    const char *name;
    std::size_t given, expected;
};

// The owner of what `make(&handle, report)` creates, if the lengths are right.
template <class Owner, class Make> Owner create(std::initializer_list<Length> lengths, Report *given, Make make) {
    return produce<Owner>(given, [&](Owner &owner, Report *report) -> int {
        for (auto [name, length, expected] : lengths) {
            if (length == expected) continue;
            std::snprintf(report->message, sizeof report->message, "%s has length %zu, not %zu", name, length, expected);
            return MINSPLINE_STATUS_BAD_LENGTH;
        }
        decltype(owner.release()) handle = nullptr;
        int status = make(&handle, report);
        owner = Owner(handle);
        return status;
    });
}

// The numbers that `fill(numbers, report)` writes.
template <class Fill> std::vector<double> numbers(std::size_t count, Report *given, Fill fill) {
    return produce<std::vector<double>>(given, [&](auto &result, Report *report) {
        result.assign(count, unknown);
        return fill(result.data(), report);
    });
}

// Calls `fill(bspline, capacity, &knots, &points, report)` once for the counts and once for the numbers.
template <class Fill> BSpline bspline(std::size_t dimension, Report *given, Fill fill) {
    return produce<BSpline>(given, [&](BSpline &result, Report *report) {
        BSpline made;
        std::size_t knots, points;
        if (int status = fill(made, 0, &knots, &points, report)) return status;
        made.knots.resize(knots);
        made.multiplicities.resize(knots);
        made.control_points.resize(dimension * points);
        made.weights.assign(points, 1.0);
        int status = fill(made, knots > points ? knots : points, &knots, &points, report);
        if (status == 0) result = std::move(made);
        return status;
    });
}

template <class Handle, class Fill>
Bezier bezier(const Handle *handle, Fill fill, std::size_t pieces, int order, std::size_t dimension, Report *given) {
    return produce<Bezier>(given, [&](Bezier &result, Report *report) {
        std::size_t count = pieces * static_cast<std::size_t>(order) * dimension;
        Bezier made{order - 1, std::vector<double>(pieces + 1), std::vector<double>(count)};
        int status = fill(handle, made.breaks.data(), made.control_points.data(), report);
        if (status == 0) result = std::move(made);
        return status;
    });
}

// What Spline and Curve share. An owner can be moved, which leaves it empty, but is copied only on request.
template <class Self, class Handle, void Free(Handle *), int Copy(const Handle *, Handle **)> class Owner {
  public:
    Owner() noexcept = default;
    // Takes over a handle from the C interface.
    explicit Owner(Handle *handle) noexcept : handle_(handle) {}

    explicit operator bool() const noexcept { return handle_ != nullptr; }
    // For the C interface. The owner keeps the handle, or gives it up.
    const Handle *get() const noexcept { return handle_.get(); }
    Handle *release() noexcept { return handle_.release(); }

    Self copy(Report *report = nullptr) const {
        return create<Self>({}, report, [&](Handle **out, Report *) { return Copy(get(), out); });
    }

  private:
    struct Deleter {
        void operator()(Handle *handle) const noexcept { Free(handle); }
    };
    std::unique_ptr<Handle, Deleter> handle_;
};

}  // namespace detail

// A function of one variable. It never changes, so threads may share it.
class Spline : public detail::Owner<Spline, minspline_spline, minspline_free, minspline_copy> {
  public:
    using Owner::Owner;

    std::size_t piece_count() const noexcept { return minspline_piece_count(get()); }
    int order() const noexcept { return minspline_order(get()); }

    std::array<double, 2> domain() const noexcept {
        std::array<double, 2> ends{detail::unknown, detail::unknown};
        minspline_domain(get(), &ends[0], &ends[1]);
        return ends;
    }

    double operator()(double x, Report *report = nullptr) const { return derivative(0, x, report); }

    double derivative(int k, double x, Report *report = nullptr) const {
        double quick;
        if (!report && minspline_eval_one(get(), k, x, nullptr, &quick) == 0) return quick;
        auto call = [&](double &value, Report *to) {
            return minspline_eval_outside(get(), k, MINSPLINE_OUTSIDE_ERROR, 1, &x, &value, to);
        };
        return detail::produce(report, call, detail::unknown);
    }

    // The k-th derivative at many points. `outside` is a MINSPLINE_OUTSIDE_ constant.
    std::vector<double> evaluate(Values x, int k = 0, int outside = MINSPLINE_OUTSIDE_ERROR,
                                 Report *report = nullptr) const {
        return detail::numbers(x.size, report, [&](double *values, Report *to) {
            return minspline_eval_outside(get(), k, outside, x.size, x.data, values, to);
        });
    }

    double integral(double a, double b, Report *report = nullptr) const {
        auto call = [&](double &value, Report *to) { return minspline_integral(get(), a, b, &value, to); };
        return detail::produce(report, call, detail::unknown);
    }

    // A cubic spline within `tolerance` of this one, for pieces that have no exact export.
    Spline to_cubic(double tolerance, Report *report = nullptr) const {
        auto make = [&](auto out, Report *to) { return minspline_to_cubic(get(), tolerance, out, to); };
        return detail::create<Spline>({}, report, make);
    }

    BSpline to_bspline(Report *report = nullptr) const {
        return detail::bspline(1, report, [&](BSpline &b, std::size_t room, auto... counts_and_report) {
            return minspline_to_bspline(get(), room, b.knots.data(), b.multiplicities.data(), b.control_points.data(),
                                        b.weights.data(), &b.degree, counts_and_report...);
        });
    }

    Bezier to_bezier(Report *report = nullptr) const {
        return detail::bezier(get(), minspline_to_bezier, piece_count(), order(), 1, report);
    }
};

struct CurvePoint {
    double x = detail::unknown, y = detail::unknown;
    std::array<double, 2> tangent{x, x}, normal{x, x};  // unit vectors; the normal is to the left
    double curvature = detail::unknown;                 // positive where the curve turns left
};

struct Nearest {
    double parameter = detail::unknown, distance = detail::unknown;
};

// A planar curve. Its parameter starts at 0 and stays close to the arc length.
class Curve : public detail::Owner<Curve, minspline_curve, minspline_curve_free, minspline_curve_copy> {
  public:
    using Owner::Owner;

    std::size_t piece_count() const noexcept { return minspline_curve_piece_count(get()); }
    std::array<double, 2> domain() const noexcept { return {0.0, minspline_curve_end(get())}; }
    double length() const noexcept { return minspline_curve_length(get()); }

    // The parameter of each point that the fit was given.
    std::vector<double> parameters(Report *report = nullptr) const {
        return listed<double>(minspline_curve_point_parameters, report);
    }

    // The indices of the points that are corners.
    std::vector<std::size_t> corners(Report *report = nullptr) const {
        return listed<std::size_t>(minspline_curve_corners, report);
    }

    CurvePoint at(double parameter, Report *report = nullptr) const {
        return detail::produce<CurvePoint>(report, [&](CurvePoint &point, Report *to) {
            return minspline_curve_eval(get(), 1, &parameter, &point.x, &point.y, point.tangent.data(),
                                        point.normal.data(), &point.curvature, to);
        });
    }

    double length_at(double parameter, Report *report = nullptr) const {
        return converted(minspline_curve_lengths_at, parameter, report);
    }

    double parameter_at(double arc_length, Report *report = nullptr) const {
        return converted(minspline_curve_parameters_at, arc_length, report);
    }

    Nearest nearest(double x, double y, Report *report = nullptr) const {
        return detail::produce<Nearest>(report, [&](Nearest &found, Report *to) {
            return minspline_curve_nearest(get(), 1, &x, &y, &found.parameter, &found.distance, to);
        });
    }

    // Parameters along the whole curve, spread as a MINSPLINE_SPACING_ constant says.
    std::vector<double> resample(std::size_t count, int spacing = MINSPLINE_SPACING_EVEN, bool keep_corners = false,
                                 Report *report = nullptr) const {
        return resample_between(domain(), count, spacing, keep_corners, report);
    }

    std::vector<double> resample_between(std::array<double, 2> ends, std::size_t count, int spacing,
                                         bool keep_corners = false, Report *report = nullptr) const {
        return detail::numbers(count, report, [&](double *spread, Report *to) {
            return minspline_curve_resample(get(), spacing, keep_corners, ends[0], ends[1], count, spread, to);
        });
    }

    BSpline to_bspline(Report *report = nullptr) const {
        return detail::bspline(2, report, [&](BSpline &b, std::size_t room, auto... counts_and_report) {
            return minspline_curve_to_bspline(get(), room, b.knots.data(), b.multiplicities.data(),
                                              b.control_points.data(), &b.degree, counts_and_report...);
        });
    }

    Bezier to_bezier(Report *report = nullptr) const {
        return detail::bezier(get(), minspline_curve_to_bezier, piece_count(), 4, 2, report);
    }

  private:
    template <class Item, class List> std::vector<Item> listed(List list, Report *report) const {
        return detail::produce<std::vector<Item>>(report, [&](auto &items, Report *) {
            items.resize(list(get(), 0, nullptr));
            list(get(), items.size(), items.data());
            return get() ? MINSPLINE_STATUS_OK : MINSPLINE_STATUS_NULL_POINTER;
        });
    }

    template <class Convert> double converted(Convert convert, double given, Report *report) const {
        auto call = [&](double &value, Report *to) { return convert(get(), 1, &given, &value, to); };
        return detail::produce(report, call, detail::unknown);
    }
};

namespace detail {

// A fit through points. `settings` are the arguments between the points and the result.
template <class Result = Spline, class Method, class... Settings>
Result fit(Method method, Values t, Values y, Report *report, Settings... settings) {
    return create<Result>({{"y", y.size, t.size}}, report,
                          [&](auto out, Report *to) { return method(t.size, t.data, y.data, settings..., out, to); });
}

}  // namespace detail

// The fits. Each is documented in minspline.h, under its name with the prefix minspline_.

inline Curve fit_curve(Values x, Values y, const CurveOptions &options = {}, Report *report = nullptr) {
    return detail::fit<Curve>(minspline_fit_curve, x, y, report, &options);
}

inline Spline fit_natural(Values t, Values y, const Options &options = {}, Report *report = nullptr) {
    return detail::fit(minspline_fit_natural, t, y, report, &options);
}

inline Spline fit_shape(Values t, Values y, const Options &options = {}, Report *report = nullptr) {
    return detail::fit(minspline_fit_shape, t, y, report, &options);
}

inline Spline fit_monotone(Values t, Values y, const Options &options = {}, Report *report = nullptr) {
    return detail::fit(minspline_fit_monotone, t, y, report, &options);
}

inline Spline fit_positive(Values t, Values y, const Options &options = {}, Report *report = nullptr) {
    return detail::fit(minspline_fit_positive, t, y, report, &options);
}

// An empty spline is no bound.
inline Spline fit_strip(Values t, Values y, const Spline &lower, const Spline &upper, const Options &options = {},
                        Report *report = nullptr) {
    return detail::fit(minspline_fit_strip, t, y, report, lower.get(), upper.get(), &options);
}

inline Spline fit_strip_levels(Values t, Values y, double lower, double upper, const Options &options = {},
                               Report *report = nullptr) {
    return detail::fit(minspline_fit_strip_levels, t, y, report, lower, upper, &options);
}

inline Spline fit_lp(Values t, Values y, int k, double p, const Options &options = {}, Report *report = nullptr) {
    return detail::fit(minspline_fit_lp, t, y, report, k, p, &options);
}

inline Spline fit_lp_cone(Values t, Values y, int k, double p, int cone, const Options &options = {},
                          Report *report = nullptr) {
    return detail::fit(minspline_fit_lp_cone, t, y, report, k, p, cone, &options);
}

inline Spline fit_rational(Values t, Values y, const Options &options = {}, Report *report = nullptr) {
    return detail::fit(minspline_fit_rational, t, y, report, &options);
}

inline Spline fit_free_knots(Values t, Values y, int order, const Options &options = {}, Report *report = nullptr) {
    return detail::fit(minspline_fit_free_knots, t, y, report, order, &options);
}

inline Spline fit_quartic(Values edges, Values sites, Values values, int norm, const Options &options = {},
                          Report *report = nullptr) {
    auto make = [&](auto out, Report *to) {
        return minspline_fit_quartic(values.size, edges.data, sites.data, values.data, norm, &options, out, to);
    };
    return detail::create<Spline>({{"edges", edges.size, values.size + 1}, {"sites", sites.size, values.size}}, report,
                                  make);
}

inline Spline fit_quartic_means(Values edges, Values means, int norm, const Options &options = {},
                                Report *report = nullptr) {
    return detail::create<Spline>({{"edges", edges.size, means.size + 1}}, report, [&](auto out, Report *to) {
        return minspline_fit_quartic_means(means.size, edges.data, means.data, norm, &options, out, to);
    });
}

// `coefficients[order * i + j]` is the j-th derivative at `breaks[i]`.
inline Spline from_pp(int order, Values breaks, Values coefficients, Report *report = nullptr) {
    std::size_t pieces = breaks.size > 0 ? breaks.size - 1 : 0;
    std::size_t expected = order > 0 ? pieces * static_cast<std::size_t>(order) : coefficients.size;
    return detail::create<Spline>({{"coefficients", coefficients.size, expected}}, report, [&](auto out, Report *to) {
        return minspline_import_pp(pieces, order, breaks.data, coefficients.data, out, to);
    });
}

}  // namespace minspline

#endif  // MINSPLINE_HPP
