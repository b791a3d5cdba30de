// Limits on input, far above real use. docs/formats.md has them as a table.
#pragma once

#include <cstddef>

namespace ifvs::io::size_limits {

inline constexpr std::size_t line_bytes = std::size_t{64} << 20;  // also of a row whose quoted cells span lines
inline constexpr std::size_t columns = 100'000;

inline constexpr std::size_t xml_depth = 1000;

// These cost memory, but few bytes of the file or none.
inline constexpr std::size_t unmentioned_vertices = 2'000'000;  // declared, and on no edge
inline constexpr std::size_t graph6_edges = 50'000'000;

// Gzip may expand to this size, and beyond it by this factor.
inline constexpr std::size_t gzip_free_bytes = std::size_t{48} << 20;
inline constexpr std::size_t gzip_ratio = 200;

}  // namespace ifvs::io::size_limits
