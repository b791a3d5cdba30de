// Tries options on the first rows, so that no message suggests one that fails.
#pragma once

#include <string>

#include "io/guess/column_picker.hpp"

namespace ifvs::io {

// Can most of the first rows be read, with these beside the user's own options?
[[nodiscard]] bool works_with(const ColumnPicker& picker, const Suggestions& suggestions);

// Such as: --start 2 --end until.
[[nodiscard]] std::string to_type(const ColumnPicker& picker, const Suggestions& suggestions);

}  // namespace ifvs::io
