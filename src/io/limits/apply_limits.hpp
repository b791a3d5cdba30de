// Puts the periods of a file of limits, and a problem's rows, on one scale of points.
//
// The library's points are whole numbers. Under one cap only the order of coordinates matters, but with closed ends and
// other limits it also matters whether any point lies between two of them:
//
//     dates            each day is a point, so the coordinates count days
//     whole numbers    each is a point, as in the library
//     anything else    something lies between any two, so the coordinates are doubled to leave room for it
#pragma once

#include "io/limits/limits_file.hpp"
#include "io/table/problem.hpp"

namespace ifvs::io {

// Sets the problem's `limits`. A cover needs this even if the file has no lines.
void apply_limits(LimitsFile& file, Problem& problem, Notes& notes);

}  // namespace ifvs::io
