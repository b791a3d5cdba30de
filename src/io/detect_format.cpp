#include "io/detect_format.hpp"

#include <filesystem>
#include <optional>

#include "base/ascii.hpp"
#include "io/graph/detect.hpp"
#include "io/guess/standard_formats.hpp"

namespace ifvs::io {

Format detect_format(const std::string& path, std::string_view text) {
  std::filesystem::path name = to_lower(path);
  if (name.extension() == ".gz" || name.extension() == ".bgz") name = name.stem();
  const std::string extension = name.extension();

  if (const std::optional<Format> declared = declared_standard_format(extension, text)) return *declared;
  if (const std::optional<Format> graph = detect_graph_format(extension, text)) return *graph;
  const Format apparent = extension == ".csv" ? Format::csv : apparent_standard_format(text).value_or(Format::csv);
  return extension == ".tsv" && apparent == Format::bed ? Format::csv : apparent;
}

}  // namespace ifvs::io
