// Where places go along a drawing. A calendar is mostly nights, which would leave little room for the days, so long
// idle times are left out:
//
//     ruler      --==-=---------------------=-==--
//     drawing    ==-=  =-==                           two pieces and a break
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/index.hpp"
#include "report/ruler.hpp"

namespace ifvs::report {

// A distance along the drawing, in the ruler's units.
using Offset = std::uint64_t;

struct Piece {
  Place first = 0;
  Place last = 0;
  Offset at = 0;

  [[nodiscard]] Offset length() const { return static_cast<Offset>(Sum{last} - first); }
};

struct Scale {
  std::vector<Piece> pieces{Piece()};

  [[nodiscard]] Offset span() const;  // at least 1
  [[nodiscard]] Offset offset(Place place) const;
};

// For these intervals, which are in start order.
[[nodiscard]] Scale make_scale(const Ruler& ruler, const Intervals& intervals, std::span<const Index> members);

// Those of each piece, for a drawing `width` pixels wide.
[[nodiscard]] std::vector<Tick> make_ticks(const Ruler& ruler, const Scale& scale, double width);

}  // namespace ifvs::report
