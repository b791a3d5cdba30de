// A calendar as rows: one for each occurrence, in order of start.
//
// The columns are summary, start and end, and then the events' other properties, such as location and uid.
#pragma once

#include <string>

#include "io/source/converted.hpp"
#include "io/source/text.hpp"
#include "values/time.hpp"

namespace ifvs::io {

// The options of those names, or empty.
struct CalendarOptions {
  std::string from;
  std::string until;
  std::string timezone;
  bool skip_bad_rows = false;
  bool include_free = false;
};

[[nodiscard]] Converted convert_calendar(const Text& file, const CalendarOptions& options, Notes& notes);

}  // namespace ifvs::io
