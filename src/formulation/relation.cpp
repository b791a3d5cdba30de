#include "formulation/relation.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace ifvs {
namespace {

// A longer sign comes before the one that it begins with.
constexpr auto relation_signs = std::to_array<std::pair<std::string_view, Relation>>({{"!=", Relation::unequal},
                                                                                      {"<>", Relation::unequal},
                                                                                      {"<=", Relation::at_most},
                                                                                      {">=", Relation::at_least},
                                                                                      {"==", Relation::equal},
                                                                                      {"=", Relation::equal},
                                                                                      {"<", Relation::less},
                                                                                      {">", Relation::greater}});

}  // namespace

bool holds(Relation relation, std::strong_ordering order) {
  switch (relation) {
    case Relation::equal:
      return order == 0;
    case Relation::unequal:
      return order != 0;
    case Relation::less:
      return order < 0;
    case Relation::at_most:
      return order <= 0;
    case Relation::greater:
      return order > 0;
    default:
      return order >= 0;
  }
}

std::optional<Comparison> parse_comparison(std::string_view text,
                                           const std::function<bool(const std::string&)>& is_column,
                                           const std::function<std::string(std::string_view)>& unquoted) {
  std::optional<Comparison> first;
  for (std::size_t at = 1; at < text.size(); ++at) {
    const auto* const sign = std::ranges::find_if(
        relation_signs, [&](const auto& known) { return text.substr(at).starts_with(known.first); });
    if (sign == relation_signs.end()) continue;
    Comparison found{unquoted(text.substr(0, at)), sign->second, unquoted(text.substr(at + sign->first.size()))};
    if (is_column(found.left)) return found;
    if (!first) first = std::move(found);
  }
  return first && !first->left.empty() ? first : std::nullopt;
}

}  // namespace ifvs
