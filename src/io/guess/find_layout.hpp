// Finds the shape of a table from its first lines.
#pragma once

#include <vector>

#include "io/guess/sample.hpp"
#include "io/source/errors.hpp"
#include "io/source/text.hpp"
#include "io/table/layout.hpp"
#include "io/table/read_options.hpp"

namespace ifvs::io {

struct SampledLayout {
  Layout layout;
  std::vector<SampleLine> first_rows;  // these view the text
};

// `format` is not that of a graph.
[[nodiscard]] SampledLayout find_layout(const Text& text, Format format, const ReadOptions& options, Notes& notes);

}  // namespace ifvs::io
