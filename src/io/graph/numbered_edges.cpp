#include "io/graph/numbered_edges.hpp"

#include <bit>
#include <cstring>
#include <optional>
#include <string>

#include "base/buffer.hpp"

namespace ifvs::io {
namespace {

constexpr std::size_t longest_line = 8 + 1 + 8 + 2;

struct Numeral {
  std::uint32_t value = 0;
  std::size_t digits = 0;  // 0 unless there are 1 to 8 with no leading zero
};

// Converts eight bytes at once, as a loop over digits would mispredict its last turn.
Numeral leading_numeral(std::string_view text) {
  constexpr std::uint64_t each_byte = 0x0101010101010101;
  std::uint64_t word = 0;
  std::memcpy(&word, text.data(), sizeof word);
  word ^= '0' * each_byte;
  const auto digits =
      static_cast<std::size_t>(std::countr_zero((word | (word + 0x76 * each_byte)) & 0x80 * each_byte) / 8);
  if (digits == 0 || (digits > 1 && text.front() == '0')) return {};
  word <<= 64 - 8 * digits;
  word = (word * (1 + (10 << 8)) >> 8) & 0x00FF00FF00FF00FF;
  word = (word * (1 + (100 << 16)) >> 16) & 0x0000FFFF0000FFFF;
  return {static_cast<std::uint32_t>(word * (1 + (std::uint64_t{10000} << 32)) >> 32), digits};
}

// The two numbers themselves, if the next line is no more than those.
inline std::optional<Edge> take_pair(std::string_view& text, char separator) {
  if (std::endian::native != std::endian::little || text.size() < longest_line) return std::nullopt;
  const Numeral a = leading_numeral(text);
  if (a.digits == 0 || text[a.digits] != separator) return std::nullopt;
  const Numeral b = leading_numeral(text.substr(a.digits + 1));
  std::size_t end = a.digits + 1 + b.digits;
  if (text[end] == '\r') ++end;
  if (b.digits == 0 || text[end] != '\n') return std::nullopt;
  text.remove_prefix(end + 1);
  return Edge{a.value, b.value};
}

}  // namespace

bool NumberedEdges::come_next(const Lines& lines, char separator) {
  std::string_view text = lines.rest();
  return take_pair(text, separator).has_value();
}

// Numbers become vertices in a loop of their own, which can fetch the table's entries ahead.
void NumberedEdges::read(Lines& lines, char separator, PartialGraph& partial) {
  std::string_view text = lines.rest();
  std::vector<Edge>& edges = partial.edges;
  const std::size_t first = edges.size();
  while (const std::optional<Edge> pair = take_pair(text, separator)) {
    if (edges.capacity() == 0) reserve_huge(edges, text.size() / 8);  // a guess, and untouched memory is free
    edges.push_back(*pair);
  }
  lines = Lines(text);

  constexpr std::size_t look_ahead = 24;
  for (std::size_t i = first; i < edges.size(); ++i) {
    if (i + look_ahead < edges.size()) {
      for (const std::uint32_t number : {edges[i + look_ahead].u, edges[i + look_ahead].v}) {
        if (number < vertex_plus_one_.size()) __builtin_prefetch(&vertex_plus_one_[number]);
      }
    }
    edges[i] = {vertex_called(edges[i].u, partial.names), vertex_called(edges[i].v, partial.names)};
  }
}

inline Vertex NumberedEdges::vertex_called(std::uint32_t number, NameTable& names) {
  const bool is_known = number < vertex_plus_one_.size() && vertex_plus_one_[number] != 0;
  return is_known ? vertex_plus_one_[number] - 1 : look_up(number, names);
}

Vertex NumberedEdges::look_up(std::uint32_t number, NameTable& names) {
  const Vertex v = names.add(std::to_string(number));
  if (number < table_limit_) {
    if (vertex_plus_one_.empty()) reserve_huge(vertex_plus_one_, table_limit_);
    if (number >= vertex_plus_one_.size()) vertex_plus_one_.resize(number + std::size_t{1});
    vertex_plus_one_[number] = v + 1;
  }
  return v;
}

}  // namespace ifvs::io
