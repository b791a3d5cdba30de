#include "io/open_file.hpp"

#include <utility>

#include "io/graph/detect.hpp"
#include "io/guess/documents.hpp"
#include "io/guess/standard_formats.hpp"

namespace ifvs::io {
namespace {

// Options that only one kind of file has settle what the content leaves open.
Format choose_format(const std::string& path, std::string_view text, const ReadOptions& options) {
  if (options.format) return *options.format;
  const Format found = detect_format(path, text);
  if (found == Format::edges && !options.columns.start.empty()) return Format::csv;
  if (found == Format::csv && options.are_for_a_graph() && !has_interval_header(text)) return Format::edges;
  return found;
}

}  // namespace

Format detect_format(const std::string& path, std::string_view text) {
  const std::string extension = extension_of(path);
  if (const std::optional<Format> declared = declared_standard_format(extension, text)) return *declared;
  if (const std::optional<Format> graph = detect_graph_format(extension, text)) return *graph;
  const Format apparent = extension == ".csv" ? Format::csv : apparent_standard_format(text).value_or(Format::csv);
  return extension == ".tsv" && apparent == Format::bed ? Format::csv : apparent;
}

OpenFile open_file(const std::string& path, const ReadOptions& options, std::optional<std::size_t> window,
                   Notes& notes) {
  Text text(path, options.encoding, Text::Zip::allowed);
  if (const std::optional<Format> document = detect_document(path, text, options)) {
    refuse_foreign_options(text, *document, options);
    text.read_all(Text::LongLines::allowed);
    if (*document == Format::json && is_json_graph(text.view(), options))
      return {.text = std::move(text), .format = Format::json_graph};
    if (window) notes.push_back(text.name() + " is held in memory whole, even with --sorted; only text is streamed");
    return {.text = convert_document(path, std::move(text), *document, options, notes), .format = Format::csv};
  }
  if (window) {
    text.slide(0, *window);
  } else {
    text.read_all();
  }
  const Format format = choose_format(path, text.view(), options);
  refuse_foreign_options(text, format, options);
  return {.text = std::move(text), .format = format};
}

}  // namespace ifvs::io
