// Finds a file's encoding, and converts between it and UTF-8.
//
// An unmarked file of single bytes is not converted: separators and digits are ASCII in every code page, so its rows
// are copied as they are, and a cell is decoded only to be shown (see printable.hpp).
#pragma once

#include <iconv.h>

#include <memory>
#include <string>
#include <string_view>

#include "io/source/source.hpp"

namespace ifvs::io {

struct Encoding {
  std::string name;       // as iconv knows it; empty where nothing is converted
  std::string_view mark;  // the byte-order mark that the file begins with, if any
};

// By the mark, else by what the user asked for (may be empty), else by an XML declaration, else by where the zero bytes
// fall.
[[nodiscard]] Encoding detect_encoding(std::string_view head, std::string requested);

class Converter {
 public:
  // Throws BadInput for an unknown encoding.
  Converter(const std::string& from, const std::string& to);

  // Appends to `out` and consumes `in`, but for a character that is cut short. False at one that is not valid.
  [[nodiscard]] bool convert(std::string_view& in, std::string& out);

 private:
  std::unique_ptr<void, int (*)(iconv_t)> state_{nullptr, iconv_close};
};

// The same text in UTF-8. Bytes that are not valid in the encoding throw BadInput.
[[nodiscard]] std::unique_ptr<Source> decode(std::unique_ptr<Source> encoded, const std::string& encoding,
                                             std::string name);

}  // namespace ifvs::io
