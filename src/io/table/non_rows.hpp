// The lines of a table that are not rows.
#pragma once

#include <string_view>

#include "io/table/layout.hpp"

namespace ifvs::io {

// A blank line, a row of empty cells, a rule such as "---+---", Markdown's fence, or a database's "(3 rows)".
[[nodiscard]] bool is_filler(const Record& record);

[[nodiscard]] bool is_rule(std::string_view line);

// "# text", "##text" and "; text" are comments whatever follows.
[[nodiscard]] inline bool is_surely_comment(const Record& record) {
  return begins_as_comment(record.text, record.cells.front().empty());
}

// "#text", "// text" and "% text" are too, unless they can be read as rows. So is "; text" among semicolons.
[[nodiscard]] bool looks_like_comment(const Record& record);

// As in joined files, perhaps after a byte-order mark.
[[nodiscard]] bool repeats_header(const Record& record, const Layout& layout);

// A line of the sequences that may close a GFF file. `text` holds the record.
[[nodiscard]] bool is_fasta(const Record& record, std::string_view text);

// BED's settings for a genome browser.
[[nodiscard]] bool is_track_line(std::string_view line);

// Does some cell say "Total", "Sum" or the like?
[[nodiscard]] bool has_totals_label(const Record& record);

}  // namespace ifvs::io
