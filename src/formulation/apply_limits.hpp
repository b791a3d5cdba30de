// Puts the rows, and the periods of their limits, on one scale of points.
//
// The library's points are whole numbers. Under one cap only the order of coordinates matters, but with closed ends and
// other limits it also matters whether any point lies between two of them:
//
//     dates            each day is a point, so the coordinates count days
//     whole numbers    each is a point, as in the library
//     anything else    something lies between any two, so the coordinates are doubled to leave room for it
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "formulation/formulation.hpp"
#include "formulation/limit_lines.hpp"

namespace ifvs {

// Sets `limits`, in the unit of the demands and for the groups that each line names. A cover needs this even if there
// are no lines.
void apply_limits(LimitLines& given, std::size_t group_count, const std::function<std::string_view(Group)>& name_of,
                  Formulation& problem);

}  // namespace ifvs
