#include "report_labels.hpp"

#include <cmath>
#include <filesystem>

#include "io/text/printable.hpp"
#include "text_table.hpp"

namespace ifvs::cli {
namespace {

// Shows instants on the clock of --timezone, if there is one.
struct Clock {
  const io::TimeZone* zone = nullptr;
  io::ValueKind kind = io::ValueKind::number;

  [[nodiscard]] io::Decimal read(const io::Decimal& value) const {
    return zone != nullptr ? zone->to_local(value) : value;
  }
  [[nodiscard]] std::string text(const io::Decimal& value) const {
    return to_string(read(value), kind == io::ValueKind::instant ? io::ValueKind::local_time : kind);
  }
};

void label_coordinates(const io::Problem& problem, Clock clock, ReportLabels& labels) {
  const io::Coordinates& coordinates = problem.coordinates;
  Axis& axis = labels.axis;
  axis.exponent = coordinates.exponent;
  if (clock.kind != io::ValueKind::number) {
    axis.kind = clock.kind == io::ValueKind::time_of_day ? AxisKind::time_of_day : AxisKind::date_time;
  }
  if (clock.zone != nullptr || !coordinates.ranked.empty()) {
    axis.position = [&coordinates, clock](Coordinate at) {
      const io::Decimal value = clock.read(coordinates.value(at));
      return static_cast<double>(value.mantissa) * std::pow(10.0, value.exponent);
    };
  }
  if (axis.position || problem.gap.mantissa != 0 || problem.never) {
    axis.text = [&coordinates, clock](Coordinate at) { return clock.text(coordinates.value(at)); };
    labels.end = [&problem, clock](std::size_t i) {
      const std::optional<io::Decimal> end = problem.end_value(i);
      return end ? clock.text(*end) : "never";
    };
  }
}

std::string weight_name(const io::Table& table) {
  if (table.options.weight_by_length) return table.kind == io::ValueKind::number ? "length" : "seconds";
  const std::optional<io::Formula>& weight = table.columns.weight;
  if (!weight) return "weight";
  std::string name = weight->text;
  if (weight->is_one_column())
    name = table.layout.names.empty() ? "weight" : table.layout.name_of(weight->operands.front().column);
  return io::as_utf8(name) + (weight->unit_name.empty() ? "" : " (" + weight->unit_name + ")");
}

// What a reader who has only the picture needs to be told.
std::vector<std::string> caveats(const Input& input, const Arguments& arguments, Clock clock) {
  const io::Problem& problem = input.problem;
  std::vector<std::string> notes;
  if (!input.table) notes.emplace_back("The intervals are one model of the graph: only their overlaps have meaning.");
  if (clock.kind == io::ValueKind::instant) {
    notes.push_back("Times are " + (clock.zone != nullptr ? arguments.read.timezone : "UTC") + ".");
  }
  if (problem.gap.mantissa != 0)
    notes.push_back("Each bar includes a gap of " + arguments.read.gap + " after its end.");
  if (!problem.skipped_rows.empty()) {
    notes.push_back("Left out: " + count_of(problem.skipped_rows.size(), "bad row") + ".");
  }
  if (problem.excluded_count() > 0) notes.push_back("Excluded: " + count_of(problem.excluded_count(), "row") + ".");
  if (problem.weights.error_bound) {
    notes.push_back("Weights were rounded; sums may be off by " + to_string(*problem.weights.error_bound) + ".");
  }
  return notes;
}

}  // namespace

ReportLabels report_labels(const Input& input, const Arguments& arguments) {
  const io::Problem& problem = input.problem;
  Clock clock{.kind = problem.coordinates.kind};
  if (input.table && clock.kind == io::ValueKind::instant) {
    if (const auto& zone = input.table->zone) clock.zone = &*zone;
  }

  ReportLabels labels;
  labels.title = arguments.title;
  if (labels.title.empty() && arguments.file != "-") labels.title = std::filesystem::path(arguments.file).filename();
  if (problem.has_ids()) labels.id = [&problem](std::size_t i) { return problem.id(i); };
  labels.row = [&problem](std::size_t i) { return problem.row_of(i); };
  labels.group = [&problem](Group group) { return problem.group_name(group); };
  if (input.table) labels.weight_name = weight_name(*input.table);
  labels.weight_exponent = problem.weights.exponent;
  labels.notes = caveats(input, arguments, clock);
  label_coordinates(problem, clock, labels);
  return labels;
}

}  // namespace ifvs::cli
