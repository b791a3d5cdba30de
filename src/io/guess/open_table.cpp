#include "io/guess/open_table.hpp"

#include <utility>

#include "io/guess/choose_columns.hpp"
#include "io/guess/find_layout.hpp"
#include "io/guess/trial.hpp"

namespace ifvs::io {

namespace {

// An event's other properties are never its times, whatever they are called.
void name_calendar_columns(ColumnChoices& choices) {
  if (choices.id.empty()) choices.id = "summary";
  if (choices.start.empty()) choices.start = "start";
  if (choices.end.empty() && choices.duration.empty()) choices.end = "end";
}

}  // namespace

std::shared_ptr<Table> open_table(Text text, Format format, ReadOptions options, Notes& notes) {
  const bool is_calendar = text.converted() != nullptr && text.converted()->format == Format::ics;
  if (is_calendar) name_calendar_columns(options.columns);
  if (is_calendar && options.timezone.empty()) options.timezone = text.converted()->zone;
  auto [layout, first_rows] = find_layout(text, format, options, notes);
  ColumnPicker picker(layout, first_rows, options, text.name(), notes);
  picker.trial = works_with;
  MaybeColumn zone_column;
  if (!options.timezone.empty() && !TimeZone::find(options.timezone) && !picker.find(options.timezone).empty()) {
    zone_column = picker.chosen(std::exchange(options.timezone, {}), "--timezone");
  }
  Columns columns = choose_columns(picker, zone_column);
  if (is_calendar) columns.statuses.clear();  // its reader has seen to them
  if (format == Format::csv && !is_calendar) account_for_unused_columns(picker, columns);
  note_doubtful_defaults(picker, columns);
  if (format == Format::gff) note_circular_features(text, layout, notes);
  return std::make_shared<Table>(std::move(text), std::move(layout), std::move(columns), std::move(options));
}

}  // namespace ifvs::io
