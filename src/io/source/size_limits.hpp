// Limits on input, far above real use. docs/formats.md has them as a table.
#pragma once

#include <cstddef>

namespace ifvs::io::size_limits {

inline constexpr std::size_t line_bytes = std::size_t{64} << 20;  // also of a row whose quoted cells span lines
inline constexpr std::size_t columns = 100'000;

inline constexpr int nesting_depth = 1000;                       // of XML, JSON and calendars
inline constexpr std::size_t cell_bytes = std::size_t{4} << 20;  // in a workbook
inline constexpr std::size_t json_path_bytes = 4096;
inline constexpr std::size_t rare_json_keys = 500;  // columns, beyond twice the keys of the fullest row

// These cost memory, but few bytes of the file or none.
inline constexpr std::size_t unmentioned_vertices = 2'000'000;  // declared, and on no edge
inline constexpr std::size_t graph6_edges = 50'000'000;
inline constexpr int recurrence_steps = 1'000'000;  // of all the rules in a calendar

// Gzip and zip may expand to this size, and beyond it by this factor.
inline constexpr std::size_t compression_free_bytes = std::size_t{48} << 20;
inline constexpr std::size_t compression_ratio = 200;

[[nodiscard]] constexpr bool may_expand(std::size_t packed, std::size_t unpacked) {
  return unpacked <= compression_free_bytes || unpacked / compression_ratio <= packed;
}

// The same for the rows that a document is converted to, which are held in memory.
inline constexpr std::size_t converted_free_bytes = std::size_t{256} << 20;
inline constexpr std::size_t converted_ratio = 20;

}  // namespace ifvs::io::size_limits
