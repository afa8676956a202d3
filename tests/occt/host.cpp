// Loads the plugin as a CAD program would, and compares what Open CASCADE makes of each section with
// what minspline says of it. Its argument is the plugin.
#include <dlfcn.h>

#include <ElCLib.hxx>
#include <Extrema_ExtPC.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomLProp_CLProps.hxx>
#include <algorithm>
#include <gp_Pnt2d.hxx>
#include <minspline.hpp>

#include "../../c_examples/occt_plugin/section_plugin.hpp"
#include "../c/expect.h"
#include "../c/naca.h"

using Numbers = std::vector<double>;

static decltype(&fit_section) plugin_fit;
static const gp_Ax2 placement(gp_Pnt(0.5, -1, 2), gp_Dir(1, 2, 2), gp_Dir(2, -1, 0));

static gp_Pnt placed(double x, double y) { return ElCLib::To3d(placement, gp_Pnt2d(x, y)); }

static void compare_points(const Handle(Geom_BSplineCurve) &theirs, const minspline::Curve &ours) {
    GeomLProp_CLProps local(theirs, 2, 1e-12);
    for (double at : ours.resample(1000, MINSPLINE_SPACING_CURVATURE)) {
        minspline::CurvePoint point = ours.at(at);
        local.SetParameter(at);
        gp_Dir tangent;
        local.Tangent(tangent);
        double side = local.D1().Crossed(local.D2()).Dot(placement.Direction());
        EXPECT_NEAR(local.Value().Distance(placed(point.x, point.y)), 0, 1e-13);
        EXPECT_NEAR(tangent.Angle(gp_Vec(placed(0, 0), placed(point.tangent[0], point.tangent[1]))), 0, 1e-10);
        // Control points are rounded, which blurs the curvature by that over the square of their spacing.
        EXPECT_NEAR(copysign(local.Curvature(), side), point.curvature, 1e-8 * fabs(point.curvature) + 1e-7);
    }
}

static void compare_measures(const Handle(Geom_BSplineCurve) &theirs, const minspline::Curve &ours) {
    GeomAdaptor_Curve adaptor(theirs);
    EXPECT_NEAR(GCPnts_AbscissaPoint::Length(adaptor, 1e-12), ours.length(), 1e-10);
    for (double x : {-0.1, 0.2, 0.7}) {
        Extrema_ExtPC feet(placed(x, 0.3), adaptor);
        double least = INFINITY;
        for (int i = 1; i <= feet.NbExt(); i++) least = std::min(least, feet.SquareDistance(i));
        EXPECT_NEAR(sqrt(least), ours.nearest(x, 0.3).distance, 1e-10);
    }
}

static void compare(const Numbers &x, const Numbers &y, bool closed, GeomAbs_Shape continuity) {
    Handle(Geom_BSplineCurve) theirs;
    TCollection_AsciiString message;
    EXPECT(plugin_fit(x.size(), x.data(), y.data(), closed, placement, theirs, message));
    if (theirs.IsNull()) return;
    minspline::CurveOptions options;
    options.closed = closed;
    minspline::Curve ours = minspline::fit_curve(x, y, options);

    EXPECT(theirs->Continuity() == continuity && theirs->IsClosed() == closed);
    Numbers at = ours.parameters();
    for (size_t i = 0; i < x.size(); i++) EXPECT_NEAR(theirs->Value(at[i]).Distance(placed(x[i], y[i])), 0, 1e-13);
    compare_points(theirs, ours);
    compare_measures(theirs, ours);
}

int main(int count, char **arguments) {
    void *plugin = count == 2 ? dlopen(arguments[1], RTLD_NOW | RTLD_LOCAL) : nullptr;
    if (plugin) plugin_fit = reinterpret_cast<decltype(plugin_fit)>(dlsym(plugin, "fit_section"));
    if (!plugin_fit) return fprintf(stderr, "%s\n", count == 2 ? dlerror() : "usage: host PLUGIN"), 1;

    for (double camber : {0.0, 0.04}) {
        Numbers x(101), y(101);
        naca_section(camber, x.size(), x.data(), y.data());
        compare(x, y, true, GeomAbs_C2);
    }
    compare({1, 0.5, 0, -0.4, -0.4, 0, 0.5, 1}, {1, 1, 1, 0.8, 0.2, 0, 0, 0}, false, GeomAbs_C1);
    compare({-1, -0.5, 0, 0, 0.5, 1}, {0, 0.2, 0, 0, 0.2, 0}, false, GeomAbs_C0);

    Handle(Geom_BSplineCurve) none;
    TCollection_AsciiString message;
    const double bad[] = {0, NAN, 1};
    EXPECT(!plugin_fit(3, bad, bad, false, placement, none, message) && message.Search("x[1]") > 0);
    EXPECT(dlclose(plugin) == 0);
    return finish();
}
