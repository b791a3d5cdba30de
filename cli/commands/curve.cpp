#include <fmt/core.h>

#include <ifvs/curve.hpp>

#include "commands/input.hpp"
#include "commands/summary.hpp"
#include "model/limits.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// With --caps a point is known by what it adds to every cap.
void write_cap(JsonWriter& json, const Curve& curve, const Arguments& arguments, std::int64_t least_cap) {
  json.begin_object().key("max_overlap");
  if (arguments.caps.empty()) {
    json.number(least_cap);
    return;
  }
  const std::int64_t shift = least_cap - curve.least_cap;
  if (arguments.max_overlap) {
    json.number({Sum{arguments.cap()} + shift, 0});
  } else {
    json.null();
  }
  json.key("shift").number(shift);
}

// Caps that the pins exceed are listed too, so that point k is always that of cap k.
void write_json(io::OutputFile& out, const io::Problem& problem, const Arguments& arguments, const Curve& curve) {
  JsonWriter json(out);
  json.begin_object().key("points").begin_array();
  for (std::int64_t cap = 0; cap < curve.points.front().max_overlap; ++cap) {
    write_cap(json, curve, arguments, cap);
    json.key("removed_weight").null().end_object();
  }
  const CurvePoint* before = nullptr;
  for (const CurvePoint& point : curve.points) {
    write_cap(json, curve, arguments, point.max_overlap);
    json.key("removed_weight").number(problem.weights.value(point.removed_weight));
    if (before != nullptr)
      json.key("gain").number({before->removed_weight - point.removed_weight, problem.weights.exponent});
    json.end_object();
    before = &point;
  }
  json.end_array().key("peak_overlap").number(curve.peak_overlap);
  end_result(json, problem);
}

std::string describe_curve(const io::Problem& problem, const Curve& curve, bool by_shift) {
  const Weights& weights = problem.weights;
  std::vector<TextColumn> columns{{by_shift ? "added to each cap" : "cap", Align::right},
                                  {weights.all_one() ? "rows removed" : "weight removed", Align::right},
                                  {"gain from this lane", Align::right}};
  for (std::size_t i = 0; i < curve.points.size(); ++i) {
    const auto [cap, removed] = curve.points[i];
    columns[0].cells.push_back(by_shift ? fmt::format("{:+}", cap - curve.least_cap) : std::to_string(cap));
    columns[1].cells.push_back(weights.text(removed));
    columns[2].cells.push_back(i == 0 ? "" : weights.text(curve.points[i - 1].removed_weight - removed));
  }
  std::string text = text_table(columns);
  if (by_shift)
    return text + (curve.points.front().max_overlap > 0 ? "\nThe pinned rows do not fit lower caps.\n" : "");
  if (const std::int64_t least = curve.points.front().max_overlap; least > 0) {
    text += fmt::format("\nThe pinned rows need a cap of at least {}.\n", least);
  }
  if (curve.points.back().max_overlap < curve.peak_overlap) {
    text += fmt::format("\nA cap of {} would keep every row.\n", curve.peak_overlap);
  }
  return text;
}

}  // namespace

Exit run_curve(const Arguments& arguments) {
  const Input input = read_input(arguments);
  const Curve found = call_library(input.problem, arguments, [&](const Intervals& intervals, const Options& options) {
    if (!arguments.up_to || arguments.caps.empty()) return curve(intervals, options, arguments.up_to);
    return curve(intervals, options, std::int64_t{Limits(options).least()} + as_lanes(*arguments.up_to));
  });
  io::OutputFile out("-");
  if (arguments.json) {
    write_json(out, input.problem, arguments, found);
  } else {
    out.write(preamble(input, arguments) + describe_curve(input.problem, found, !arguments.caps.empty()));
  }
  out.flush();
  return Exit::answered;
}

}  // namespace ifvs::cli
