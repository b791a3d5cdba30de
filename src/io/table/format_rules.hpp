// What a format's specification adds to the reading of its rows. The row reader knows these rules, and not the formats.
#pragma once

#include <cstddef>
#include <optional>

#include "io/table/columns.hpp"
#include "io/table/remarks.hpp"
#include "io/table/scanner.hpp"
#include "values/value.hpp"

namespace ifvs::io {

struct ValueInColumn {
  std::size_t column = 0;  // that a fault is to be blamed on
  Value value;
};

struct FormatRules {
  bool has_fixed_width = false;

  // Why a record is not part of the question, if it is not.
  std::optional<Remark> (*exclusion)(const Record&, const Columns&) = nullptr;

  // For a format with neither an end nor a duration; and the column that mostly decides it.
  ValueInColumn (*end)(const Record&, const Decimal& start) = nullptr;
  std::size_t end_column = 0;
};

extern const FormatRules vcf_rules;
extern const FormatRules swf_rules;

}  // namespace ifvs::io
