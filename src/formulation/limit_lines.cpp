#include "formulation/limit_lines.hpp"

#include <algorithm>
#include <utility>

#include "base/printable.hpp"

namespace ifvs {

std::int64_t limit_in_units(const Decimal& limit, int exponent) {
  return static_cast<std::int64_t>(
      std::min(in_units(limit, exponent).value_or(unlimited.mantissa), unlimited.mantissa));
}

void LimitLines::add(LimitLine line) {
  std::vector<bool> named;
  named.reserve(line.group.size());
  for (const std::string& cell : line.group) named.push_back(!cell.empty());
  if (std::ranges::count(named, true) == 0) {
    line.group.clear();
  } else {
    named_columns_.insert(named);
    by_group_[line.group].push_back(lines_.size());
  }
  matched_.push_back(line.group.empty());
  lines_.push_back(std::move(line));
}

bool LimitLines::has_periods() const {
  return std::ranges::any_of(lines_, [](const LimitLine& line) { return line.period.start || line.period.end; });
}

std::vector<std::size_t> LimitLines::match_group(std::string_view group) {
  std::vector<std::size_t> found;
  for (const std::vector<bool>& named : named_columns_) {
    if (named.size() > 1 && std::ranges::count(group, group_separator) + 1 != std::ssize(named)) continue;
    std::vector<std::string> cells;
    for (std::string_view rest = group; cells.size() < named.size();) {
      const std::string_view cell = named.size() == 1 ? rest : rest.substr(0, rest.find(group_separator));
      cells.push_back(named[cells.size()] ? as_utf8(cell) : "");
      rest.remove_prefix(std::min(cell.size() + 1, rest.size()));
    }
    const auto lines = by_group_.find(cells);
    if (lines != by_group_.end()) found.insert(found.end(), lines->second.begin(), lines->second.end());
  }
  for (const std::size_t line : found) matched_[line] = true;
  return found;
}

std::vector<std::size_t> LimitLines::unmatched() const {
  std::vector<std::size_t> found;
  for (const auto& [cells, lines] : by_group_) {
    if (!matched_[lines.front()]) found.push_back(lines.front());
  }
  return found;
}

std::vector<Limit> LimitLines::outline(int demand_exponent) const {
  std::vector<Limit> limits;
  for (const LimitLine& line : lines_) {
    Limit& limit = limits.emplace_back(Limit{.count = limit_in_units(line.count, demand_exponent)});
    if (!line.group.empty()) limit.group = 0;
    if (line.period.start) limit.start = 0;
    if (line.period.end) limit.end = 0;
  }
  return limits;
}

}  // namespace ifvs
