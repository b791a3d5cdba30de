// What a cell holds, under its quotes and padding.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "values/value.hpp"

namespace ifvs::io {

// The content in UTF-8. It views `scratch` where the cell's own bytes will not do.
[[nodiscard]] std::string_view content(std::string_view cell, std::string& scratch);
[[nodiscard]] std::string content(std::string_view cell);

// The content as the parsers of numbers and times take it.
[[nodiscard]] std::string_view value_text(std::string_view cell, std::string& scratch);

[[nodiscard]] bool is_empty_cell(std::string_view cell);

// The kind of number or time that this cell could hold, under any decimal mark or date order.
[[nodiscard]] std::optional<ValueKind> guess_kind(std::string_view cell);

}  // namespace ifvs::io
