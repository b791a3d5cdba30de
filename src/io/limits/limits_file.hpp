// A file of caps or floors as it was read, and the notes on lines that probably do not say what was meant.
#pragma once

#include <string>

#include "formulation/limit_lines.hpp"
#include "io/source/errors.hpp"
#include "io/table/problem.hpp"

namespace ifvs::io {

struct LimitsFile : LimitLines {
  std::string name;  // printable
  bool are_floors = false;

  // Of periods that stop short of the problem's rows. Call it before apply_limits().
  void note_periods(const Problem& problem, Notes& notes) const;

  // Once every group has been matched.
  void note_unmatched(Notes& notes) const;
};

}  // namespace ifvs::io
