#include "io/output/row_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/source/optional_parts.hpp"

namespace ifvs::io {
namespace {

std::unique_ptr<RowSink> choose_sink(const Table& table, OutputFile* file, bool annotates,
                                     bool names_resources = false) {
  if (file == nullptr) return nullptr;
  const RowOutput output{.table = table, .file = *file, .annotates = annotates, .names_resources = names_resources};
  const std::string& extension = file->extension();
  if (extension == ".xlsx") {
    if constexpr (writes_workbooks) return workbook_sink(output);
    throw BadInput(lacks_part("write the workbook " + file->name(), "libxlsxwriter-dev"));
  }
  const Converted* const document = table.text.converted();
  if (document == nullptr) return text_sink(output);

  const bool is_named_json = extension == ".json" || is_json_lines_extension(extension);
  const bool has_objects = document->object_of && (annotates || table.columns.filled_down.empty());
  if (has_objects && extension != ".csv" && extension != ".ics")
    return json_sink(output, is_named_json ? extension != ".json" : document->is_json_lines);
  if (is_named_json || extension == ".ics")
    throw BadInput(
        fmt::format("these rows cannot be written as {}; give a name that ends in .csv or .xlsx", file->name()));
  return csv_sink(output);
}

// `place_of` takes a kept interval.
template <class PlaceOf>
void write_all(RowWriter writer, const Table& table, const TableRows& rows, const std::vector<std::size_t>& all_removed,
               const PlaceOf& place_of) {
  const std::string_view text = table.text.view();
  Scanner scanner(text, table.layout.dialect);
  auto omitted = rows.problem.rows.omitted.begin();
  auto removed = all_removed.begin();
  for (std::size_t row = 1, interval = 0; row <= rows.offsets->size(); ++row) {
    Status status = Status::excluded;
    decltype(place_of(0)) place{};
    if (omitted != rows.problem.rows.omitted.end() && *omitted == row) {
      ++omitted;
      if (std::ranges::binary_search(rows.problem.rows.skipped, row)) status = Status::skipped;
    } else {
      const bool is_removed = removed != all_removed.end() && *removed == interval;
      removed += int{is_removed};
      status = is_removed ? Status::removed : Status::kept;
      if (!is_removed) place = place_of(interval);
      ++interval;
    }
    if (row % (std::size_t{1} << 18) == 0) table.text.release(text.substr(0, scanner.offset()));
    if (!writer.wants(status)) continue;
    scanner.seek((*rows.offsets)[row - 1]);
    writer.write(scanner, status, place);
  }
  writer.finish();
}

}  // namespace

RowWriter::RowWriter(const Table& table, RowFiles files, bool names_resources)
    : layout_(table.layout),
      files_(files),
      removed_(choose_sink(table, files.removed, false)),
      kept_(choose_sink(table, files.kept, false)),
      annotated_(choose_sink(table, files.annotated, true, names_resources)) {}

RowSink* RowWriter::sink_for(Status status) const {
  if (status == Status::skipped || status == Status::excluded) return nullptr;
  return status == Status::kept ? kept_.get() : removed_.get();
}

void RowWriter::write(Scanner& scanner, Status status, Lane lane) {
  write(scanner, status, lane == no_lane || annotated_ == nullptr ? "" : fmt::format_int(lane).c_str());
}

void RowWriter::write(Scanner& scanner, Status status, std::string_view place) {
  const std::size_t begin = scanner.offset();
  const Record record = scanner.next();
  std::string_view line_break(record.text.end(), scanner.offset() - begin - record.text.size());
  if (line_break.empty()) line_break = layout_.line_break;
  for (RowSink* const sink : {sink_for(status), annotated_.get()}) {
    if (sink != nullptr) sink->write(record, line_break, status, place);
  }
}

void RowWriter::flush() {
  for (OutputFile* const file : {files_.removed, files_.kept, files_.annotated}) {
    if (file != nullptr) file->flush();
  }
}

void RowWriter::finish() {
  for (RowSink* const sink : {removed_.get(), kept_.get(), annotated_.get()}) {
    if (sink != nullptr) sink->finish();
  }
}

void write_row_files(const Table& table, const TableRows& rows, const Solution& solution, RowFiles files) {
  write_all(RowWriter(table, files), table, rows, solution.removed, [&](std::size_t i) { return solution.lane[i]; });
}

void write_row_files(const Table& table, const TableRows& rows, const Assignment& answer,
                     const NamedResources& resources, RowFiles files) {
  write_all(RowWriter(table, files, true), table, rows, answer.removed,
            [&](std::size_t i) { return resources.name_of(answer.resource[i]); });
}

}  // namespace ifvs::io
