// A workbook's sheets as rows, with each cell as the sheet shows it.
#pragma once

#include <memory>
#include <vector>

#include "io/source/converted.hpp"
#include "io/source/text.hpp"

namespace ifvs::io {

[[nodiscard]] std::vector<DocumentPart> workbook_parts(const std::shared_ptr<const Text>& file, bool decimal_comma);

}  // namespace ifvs::io
