// Runs the paper's algorithm on a problem, and shows the work in one of three forms.
#pragma once

#include <cstddef>
#include <ifvs/saha_pal.hpp>
#include <span>
#include <string>

#include "io/output/output_file.hpp"
#include "io/table/problem.hpp"

namespace ifvs::cli {

struct Trace {
  const io::Problem& problem;
  saha_pal::Graph graph;

  // Decided by whether weights were given and not by their values, so that a script knows which keys to expect.
  [[nodiscard]] bool weighted() const { return !problem.weights.all_one(); }
  [[nodiscard]] const char* algorithm() const { return weighted() ? "MWFVS" : "SMFVS"; }

  [[nodiscard]] std::size_t row(saha_pal::Vertex i) const { return problem.row_of(graph.interval[i]); }

  // The row's number stands in where there are no ids. Not yet printable.
  [[nodiscard]] std::string id(saha_pal::Vertex i) const {
    return problem.has_ids() ? problem.id(graph.interval[i]) : std::to_string(row(i));
  }

  [[nodiscard]] Sum weight_of(std::span<const saha_pal::Vertex> vertices) const {
    Sum total = 0;
    for (const saha_pal::Vertex i : vertices) total += graph.weight[i];
    return total;
  }
};

// For people, and so cut short on a large input.
[[nodiscard]] std::string trace_text(const Trace& trace, const saha_pal::OnProgress& progress);

// These two are always whole.
void write_trace_json(io::OutputFile& out, const Trace& trace);
void write_trace_dot(io::OutputFile& out, const Trace& trace);

}  // namespace ifvs::cli
