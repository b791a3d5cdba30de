// What kind of file this is.
#pragma once

#include <string>
#include <string_view>

#include "io/table/read_options.hpp"

namespace ifvs::io {

// By the extension, under any ".gz"; failing that, by the first lines of the text.
[[nodiscard]] Format detect_format(const std::string& path, std::string_view text);

}  // namespace ifvs::io
