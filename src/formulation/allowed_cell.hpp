// A cell that lists the resources that a row may use, such as "Garden; Loft:20".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/decimal.hpp"
#include "base/name_table.hpp"
#include "values/number.hpp"

namespace ifvs {

struct NamedPlace {
  std::string name;
  Decimal cost{};
};

// Nothing if it is empty, and so allows all. A name that is listed in `known` may hold a comma or a colon. A list in
// JSON will do too. Throws InvalidInput, with a phrase that can follow the name of the row.
[[nodiscard]] std::optional<std::vector<NamedPlace>> parse_allowed(std::string_view cell, const NameTable& known,
                                                                   DecimalMark mark);

[[nodiscard]] std::string_view without_padding(std::string_view text);

}  // namespace ifvs
