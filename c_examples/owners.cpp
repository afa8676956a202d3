// Fits and exports from C++, with exceptions and without.
#include <cstdio>
#include <minspline.hpp>

int main() {
    std::vector<double> t{0, 1, 2, 3, 4}, y{9, 1, 0.5, 0.4, 0.35};
    try {
        minspline::Spline spline = minspline::fit_shape(t, y);
        minspline::BSpline bspline = spline.to_bspline();
        std::printf("f(1.5) = %g, with %zu control points\n", spline(1.5), bspline.control_points.size());
    } catch (const minspline::Error &error) {
        std::printf("%s\n", error.what());
        return 1;
    }

    minspline::Report report;
    minspline::Curve curve = minspline::fit_curve({1, 1}, {2, 2}, {}, &report);
    if (!report) std::printf("%s\n", report.message);
    return curve ? 1 : 0;
}
