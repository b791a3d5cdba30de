// The kinds of file that are read.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace ifvs::io {

// Tables; from `xlsx` on, documents, which are converted to tables; and from `edges` on, graphs.
enum class Format : std::uint8_t {
  csv,
  bed,
  gff,
  vcf,
  swf,
  xlsx,
  json,
  ics,
  edges,
  dimacs,
  graph6,
  graphml,
  dot,
  pace2022,
  sif,
  json_graph  // for --format it is json, as its content shows that it is a graph
};

// As --format takes them, in the order of Format.
inline constexpr auto format_names =
    std::to_array<std::string_view>({"csv", "bed", "gff", "vcf", "swf", "xlsx", "json", "ics", "edges", "dimacs",
                                     "graph6", "graphml", "dot", "pace2022", "sif"});

[[nodiscard]] constexpr std::string_view name_of(Format format) {
  return format_names[static_cast<std::size_t>(format == Format::json_graph ? Format::json : format)];
}
[[nodiscard]] constexpr bool is_graph(Format format) { return format >= Format::edges; }
[[nodiscard]] constexpr bool is_document(Format format) { return format >= Format::xlsx && !is_graph(format); }

// By its name or another usual one, such as tsv. Throws BadInput.
[[nodiscard]] Format parse_format(std::string_view word);

// In lower case and under any ".gz", such as ".csv".
[[nodiscard]] std::string extension_of(const std::string& path);

[[nodiscard]] inline bool is_json_lines_extension(std::string_view extension) {
  return extension == ".jsonl" || extension == ".ndjson";
}

}  // namespace ifvs::io
