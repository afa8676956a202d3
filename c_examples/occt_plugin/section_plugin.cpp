// A loadable plugin that hands a fitted section to Open CASCADE.
#include "section_plugin.hpp"

#include <ElCLib.hxx>
#include <Standard_Failure.hxx>
#include <gp_Pnt2d.hxx>
#include <minspline.hpp>

static Handle(Geom_BSplineCurve) to_open_cascade(const minspline::Curve &curve, const gp_Ax2 &placement) {
    const minspline::BSpline bspline = curve.to_bspline();
    const int knot_count = static_cast<int>(bspline.knots.size());
    const TColStd_Array1OfReal knots(bspline.knots.front(), 1, knot_count);
    const TColStd_Array1OfInteger multiplicities(bspline.multiplicities.front(), 1, knot_count);

    TColgp_Array1OfPnt poles(1, static_cast<int>(bspline.control_points.size() / 2));
    const double *pair = bspline.control_points.data();
    for (int i = poles.Lower(); i <= poles.Upper(); i++, pair += 2)
        poles(i) = ElCLib::To3d(placement, gp_Pnt2d(pair[0], pair[1]));
    return new Geom_BSplineCurve(poles, knots, multiplicities, bspline.degree);
}

bool fit_section(std::size_t count, const double *x, const double *y, bool closed, const gp_Ax2 &placement,
                 Handle(Geom_BSplineCurve) &section, TCollection_AsciiString &message) {
    try {
        minspline::CurveOptions options;
        options.closed = closed;
        section = to_open_cascade(minspline::fit_curve({x, count}, {y, count}, options), placement);
        return true;
    } catch (const std::exception &error) {
        message = error.what();
    } catch (const Standard_Failure &failure) {
        message = failure.GetMessageString();
    }
    return false;
}
