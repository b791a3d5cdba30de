// Opens a file of any kind, and finds out which it is.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "io/source/errors.hpp"
#include "io/source/text.hpp"
#include "io/table/read_options.hpp"

namespace ifvs::io {

struct OpenFile {
  Text text;
  Format format;  // of the text, so CSV if a document was converted
};

// Reads all of it, or for a stream at least the first `window` bytes. A document is always read whole.
[[nodiscard]] OpenFile open_file(const std::string& path, const ReadOptions& options, std::optional<std::size_t> window,
                                 Notes& notes);

// By the extension, under any ".gz"; failing that, by the first lines of the text. It is not that of a document.
[[nodiscard]] Format detect_format(const std::string& path, std::string_view text);

}  // namespace ifvs::io
