#include "io/table/columns.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace ifvs::io {
namespace {

std::vector<std::size_t> those_set(std::initializer_list<MaybeColumn> columns) {
  std::vector<std::size_t> set;
  for (const MaybeColumn& column : columns) {
    if (column && std::ranges::count(set, *column) == 0) set.push_back(*column);
  }
  return set;
}

}  // namespace

// An offset from UTC moves a written placeholder by less than a day.
bool Placeholders::include_early(const Value& time) const {
  const auto is_near = [&](Sum seconds) {
    return time.amount > Decimal{seconds - 86'400, 0} && time.amount < Decimal{seconds + 86'400, 0};
  };
  if (!time || time.kind == ValueKind::time_of_day) return false;
  if (time.kind == ValueKind::number) return unix_zero && time.amount.mantissa == 0;
  constexpr Sum start_of_year_one = -62'135'596'800;
  return (year_one && is_near(start_of_year_one)) || (unix_zero && time.kind != ValueKind::date && is_near(0));
}

std::vector<std::size_t> Endpoint::columns() const {
  return those_set({day.date, day.year, day.month, day.day, column, minute, second, delay});
}

std::vector<std::size_t> Columns::with_values() const {
  std::vector<std::size_t> all = start.columns();
  const auto add = [&](const std::vector<std::size_t>& more) { all.insert(all.end(), more.begin(), more.end()); };
  if (end) add(end->columns());
  if (duration) add(duration->columns());
  if (weight) add(weight->columns());
  if (demand) add(demand->columns());
  if (move_cost) add(move_cost->columns());
  return all;
}

std::vector<Columns::Role> Columns::roles() const {
  std::vector<Role> all{{"start", start.columns()}};
  if (end) all.push_back({"end", end->columns()});
  if (duration) all.push_back({"duration", duration->columns()});
  all.push_back({"unit", those_set({duration ? duration->unit_column : std::nullopt})});
  all.push_back({"zone", those_set({start.zone, end ? end->zone : std::nullopt})});
  if (weight) all.push_back({"weight", weight->columns()});
  if (demand) all.push_back({"demand", demand->columns()});
  all.push_back({"together", those_set({together})});
  all.push_back({"days", those_set({days})});
  all.push_back({"id", those_set({id})});
  all.push_back({"group", groups});
  all.push_back({"pin", those_set({pin})});
  all.push_back({"allowed", those_set({allowed})});
  all.push_back({"current", those_set({current})});
  if (move_cost) all.push_back({"move_cost", move_cost->columns()});
  all.push_back({"match", {}});
  for (const RowMatch& match : matches) all.back().columns.push_back(match.column);
  all.push_back({"where", {}});
  for (const RowTest& test : tests) {
    if (std::ranges::count(all.back().columns, test.column) == 0) all.back().columns.push_back(test.column);
  }
  std::erase_if(all, [](const Role& role) { return role.columns.empty(); });
  return all;
}

bool Columns::uses(std::size_t column) const {
  return std::ranges::any_of(
      roles(), [&](const Role& role) { return role.name != "where" && std::ranges::count(role.columns, column) > 0; });
}

}  // namespace ifvs::io
