// Finds the shape of a table from its first lines.
#pragma once

#include <vector>

#include "io/errors.hpp"
#include "io/guess/sample.hpp"
#include "io/read_options.hpp"
#include "io/table/layout.hpp"
#include "io/text/text.hpp"

namespace ifvs::io {

struct SampledLayout {
  Layout layout;
  std::vector<SampleLine> first_rows;  // these view the text
};

// `format` is not that of a graph.
[[nodiscard]] SampledLayout find_layout(const Text& text, Format format, const ReadOptions& options, Notes& notes);

}  // namespace ifvs::io
