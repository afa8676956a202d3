// What the plugin offers to the program that loads it.
#ifndef SECTION_PLUGIN_HPP
#define SECTION_PLUGIN_HPP

#include <Geom_BSplineCurve.hxx>
#include <TCollection_AsciiString.hxx>
#include <cstddef>
#include <gp_Ax2.hxx>

// Fits the section through the points, and lays it in the x-y plane of `placement`. On failure it
// returns false and sets `message`: no exception leaves the plugin.
extern "C" [[gnu::visibility("default")]] bool fit_section(std::size_t count, const double *x, const double *y,
                                                           bool closed, const gp_Ax2 &placement,
                                                           Handle(Geom_BSplineCurve) &section,
                                                           TCollection_AsciiString &message);

#endif
