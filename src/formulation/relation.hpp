// The comparisons of --where and --match.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace ifvs {

enum class Relation : std::uint8_t { equal, unequal, less, at_most, greater, at_least };

[[nodiscard]] constexpr bool orders(Relation relation) {
  return relation != Relation::equal && relation != Relation::unequal;
}
[[nodiscard]] bool holds(Relation relation, std::strong_ordering order);

// Such as guests<=beds. Each side is without its padding and its quotes.
struct Comparison {
  std::string left;
  Relation relation = Relation::equal;
  std::string right;
};

// A column's name may hold a sign too, so the first sign that follows a whole name counts, if any does.
[[nodiscard]] std::optional<Comparison> parse_comparison(std::string_view text,
                                                         const std::function<bool(const std::string&)>& is_column,
                                                         const std::function<std::string(std::string_view)>& unquoted);

}  // namespace ifvs
