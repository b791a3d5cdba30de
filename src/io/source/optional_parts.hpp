// The formats whose libraries a build may lack. The build says which it has.
#pragma once

#include <string>

namespace ifvs::io {

inline constexpr bool reads_workbooks = IFVS_READS_WORKBOOKS != 0;
inline constexpr bool writes_workbooks = IFVS_WRITES_WORKBOOKS != 0;
inline constexpr bool reads_calendars = IFVS_READS_CALENDARS != 0;

[[nodiscard]] inline std::string lacks_part(const std::string& task, const std::string& packages) {
  return "this build of ifvs cannot " + task + ". On Debian or Ubuntu, run apt-get install " + packages +
         ", and then build or install ifvs again";
}

}  // namespace ifvs::io
