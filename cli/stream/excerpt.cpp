#include "stream/excerpt.hpp"

#include <tuple>
#include <utility>

#include "io/table/row_reader.hpp"

namespace ifvs::cli {

void Excerpt::add(const io::Table& table, const io::Record& record, std::size_t row) {
  io::RowReader reader(table);
  io::Row values;
  std::ignore = reader.read(record, values);
  problem_.rows.excerpt.push_back(row);
  starts_.push_back(values.start);
  if (values.is_endless()) endless_.push_back(ends_.size());
  ends_.push_back(values.is_endless() ? values.start : values.end);
  if (table.is_weighted()) weights_.push_back(values.weight);
  if (table.columns.id) ids_[row] = table.id(record);
  if (!table.columns.groups.empty()) problem_.groups.push_back(problem_.group_names.add(reader.group(record)));
}

io::Problem Excerpt::to_problem(const io::Table& table) && {
  problem_.name = table.text.name();
  problem_.ends = table.ends;
  problem_.gap = table.gap;
  end_after_all(endless_, ends_, table.kind);
  problem_.coordinates = to_coordinates(std::move(starts_), std::move(ends_), table.kind);
  if (!endless_.empty()) problem_.never = problem_.coordinates.end[endless_.front()];
  problem_.weights = to_weights(std::move(weights_), 0);
  if (table.columns.id) problem_.id_of_row = [ids = std::move(ids_)](std::size_t row) { return ids.at(row); };
  return std::move(problem_);
}

}  // namespace ifvs::cli
