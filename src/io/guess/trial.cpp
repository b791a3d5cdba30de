#include "io/guess/trial.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "io/guess/choose_columns.hpp"
#include "io/table/row_reader.hpp"

namespace ifvs::io {
namespace {

void follow(const Suggestion& suggestion, ReadOptions& options, MaybeColumn& zone_column) {
  ColumnChoices& choices = options.columns;
  const std::string column = std::to_string(suggestion.column + 1);
  if (suggestion.option == "--group") choices.groups.push_back(column);
  if (suggestion.option == "--timezone") zone_column = suggestion.column;
  for (const auto& [option, choice] : {std::pair("--start", &choices.start),
                                       {"--end", &choices.end},
                                       {"--duration", &choices.duration},
                                       {"--date", &choices.date},
                                       {"--days", &choices.days}}) {
    if (suggestion.option == option) *choice = column;
  }
}

bool most_rows_are_good(const ColumnPicker& picker, const ReadOptions& options, MaybeColumn zone_column) {
  Converted sample{
      .format = Format::csv, .offsets = {0}, .place_of = [](std::size_t /*record*/) { return std::string(); }};
  for (const SampleLine& row : picker.rows) sample.text.append(row.text).push_back('\n');
  Layout layout = picker.layout;
  layout.body = 0;
  Notes unheard;
  Columns columns = choose_columns({picker.layout, picker.rows, options, "", unheard}, zone_column);
  const Table table({"", std::move(sample)}, std::move(layout), std::move(columns), options);

  RowReader reader(table);
  int lead = 0;  // of the good rows over the bad
  for (Scanner scanner(table.text.view(), table.layout.dialect); !scanner.at_end();) {
    Row row;
    const Outcome outcome = reader.read(scanner.next(), row);
    lead += int{outcome == Outcome::row} - int{outcome == Outcome::bad_row};
  }
  return lead > 0;
}

}  // namespace

bool works_with(const ColumnPicker& picker, const Suggestions& suggestions) {
  ReadOptions options = picker.options;
  MaybeColumn zone_column;
  for (const Suggestion& suggestion : suggestions) follow(suggestion, options, zone_column);
  options.skip_bad_rows = true;
  options.columns.tests.clear();   // the first rows may all fail them
  options.columns.weight.clear();  // a doubt about the weights is a question of its own
  options.unweighted = true;
  // So is one about dates, which the rest of the file may settle.
  return std::ranges::any_of(std::array{DateOrder::dmy, DateOrder::mdy}, [&](DateOrder order) {
    options.date_order = picker.options.date_order.value_or(order);
    try {
      return most_rows_are_good(picker, options, zone_column);
    } catch (const BadInput&) {
      return false;
    }
  });
}

std::string to_type(const ColumnPicker& picker, const Suggestions& suggestions) {
  std::string text;
  for (const auto& [option, column] : suggestions) text += (text.empty() ? "" : " ") + picker.to_type(option, column);
  return text;
}

}  // namespace ifvs::io
