// Tells graph files from each other and from tables.
#pragma once

#include <optional>
#include <string_view>

#include "io/table/read_options.hpp"

namespace ifvs::io {

// `extension` is in lower case, and `text` is the file's beginning at least. Nothing if it may be a table: a list of
// numbered edges is one too, unless its extension or a comment says otherwise.
[[nodiscard]] std::optional<Format> detect_graph_format(std::string_view extension, std::string_view text);

// Is this table just as likely a list of numbered edges?
[[nodiscard]] bool resembles_edge_list(std::string_view text);

// Does a header name the start of an interval, and no end of an edge?
[[nodiscard]] bool has_interval_header(std::string_view text);

// Is this JSON a graph, and do the options not ask for rows?
[[nodiscard]] bool is_json_graph(std::string_view text, const ReadOptions& options);

}  // namespace ifvs::io
