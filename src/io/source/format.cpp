#include "io/source/format.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/source/errors.hpp"

namespace ifvs::io {

Format parse_format(std::string_view word) {
  const auto* const found = std::ranges::find(format_names, to_lower(word));
  if (found != format_names.end()) return static_cast<Format>(found - format_names.begin());
  for (const auto& [words, format] :
       {std::pair("tsv", Format::csv), std::pair("gff3 gtf", Format::gff), std::pair("jsonl ndjson", Format::json),
        std::pair("sparse6 digraph6", Format::graph6)}) {
    if (is_one_of(word, words)) return format;
  }
  throw BadInput(fmt::format("--format must be {}, not {}", fmt::join(format_names, "|"), in_quotes(word)));
}

std::string extension_of(const std::string& path) {
  std::filesystem::path name = to_lower(path);
  if (name.extension() == ".gz" || name.extension() == ".bgz") name = name.stem();
  return name.extension();
}

}  // namespace ifvs::io
