// The tables whose columns a specification fixes: BED, GFF3 and GTF, VCF, and the Standard Workload Format.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "io/guess/find_layout.hpp"
#include "io/table/columns.hpp"

namespace ifvs::io {

struct StandardFormat {
  Format format;
  std::string_view extensions;  // between spaces
  std::string_view names;       // of the columns, between spaces; other names for one follow a bar
  std::size_t least_cells;
  bool by_chromosome;  // the first column is a group
  std::size_t id;
  std::size_t start;
  MaybeColumn end{};
  MaybeColumn delay{};
  MaybeColumn duration{};
  const FormatRules* rules = nullptr;
};

// Null for any other format.
[[nodiscard]] const StandardFormat* standard_format(Format format);

// The column that the specification, or common use, calls so.
[[nodiscard]] MaybeColumn standard_column(const StandardFormat& standard, std::string_view name);

// By an extension such as ".gff3", or by a first line that says what the file is.
[[nodiscard]] std::optional<Format> declared_standard_format(std::string_view extension, std::string_view text);

// By what the first rows look like.
[[nodiscard]] std::optional<Format> apparent_standard_format(std::string_view text);

[[nodiscard]] SampledLayout standard_layout(const StandardFormat& standard, std::string_view text,
                                            std::optional<char> delimiter);

}  // namespace ifvs::io
