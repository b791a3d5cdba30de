// Recognises a workbook, JSON or a calendar, and finds its table: the first sheet or array that has a start and an end.
#pragma once

#include <optional>
#include <string>

#include "io/source/errors.hpp"
#include "io/source/text.hpp"
#include "io/table/read_options.hpp"

namespace ifvs::io {

// Of a text that is not yet read: by --format, else by its first bytes. Nothing if it is no document.
[[nodiscard]] std::optional<Format> detect_document(const std::string& path, Text& text, const ReadOptions& options);

// Of a file that is read whole: its rows. For a file of limits, the table is the first with one of the header's words.
[[nodiscard]] Text convert_document(const std::string& path, Text file, Format format, const ReadOptions& options,
                                    Notes& notes);

// Throws BadInput for an option that means nothing for this format.
void refuse_foreign_options(const Text& file, Format format, const ReadOptions& options);

}  // namespace ifvs::io
