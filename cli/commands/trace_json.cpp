#include <algorithm>
#include <vector>

#include "base/json_writer.hpp"
#include "commands/trace.hpp"
#include "result/result.hpp"

namespace ifvs::cli {
namespace {

using saha_pal::Arc;
using saha_pal::Vertex;

class TraceJson {
 public:
  TraceJson(io::OutputFile& out, const Trace& trace) : json_(out), trace_(trace), ids_(trace.graph.n() + 1) {
    for (Vertex i = 1; i <= trace.graph.n(); ++i) ids_[i] = trace.id(i);
  }

  void write() {
    json_.begin_object().key("algorithm").string(trace_.algorithm());
    json_.key("vertices").begin_array();
    for (Vertex i = 1; i <= trace_.graph.n(); ++i) {
      json_.begin_object().key("row").number(trace_.row(i)).key("id").string(ids_[i]).end_object();
    }
    json_.end_array();
    if (trace_.weighted()) {
      write_mwfvs();
    } else {
      write_smfvs();
    }
    json_.end_object();
  }

 private:
  // The cliques go out as they are found: together they can be quadratic in size, while the marks are at most n.
  void write_smfvs() {
    std::vector<std::vector<Vertex>> marks;
    json_.key("cliques").begin_array();
    const saha_pal::Smfvs result = smfvs(trace_.graph, [&](auto clique, auto new_marks) {
      write_ids(clique);
      marks.emplace_back(new_marks.begin(), new_marks.end());
    });
    json_.end_array();
    write_sets("marks", marks);
    write_answer(result.kept, result.removed);
  }

  void write_mwfvs() {
    const saha_pal::Mwfvs result = mwfvs(trace_.graph);
    json_.key("l");
    write_numbers(std::span(trace_.graph.l).subspan(1));
    json_.key("d").begin_array();
    for (const Sum d : result.d) json_.number(weight(d));
    json_.end_array().key("arcs").begin_array();
    for (Arc e = 1; e <= result.network.arcs(); ++e) {
      json_.begin_object().key("from").number(result.network.from(e)).key("to").number(result.network.to(e));
      json_.key("weight").number(weight(result.network.weight[e]));
      json_.key("reduced").number(weight(result.reweighted.weight[e]));
      json_.key("flow").number(result.flow.f[e]).end_object();
    }
    json_.end_array().key("paths").begin_array();
    for (const std::vector<Vertex>& set : result.mw2is) write_numbers(path_of(result.network, set));
    json_.end_array();
    write_answer(result.mw2is, result.removed);
  }

  void write_answer(const saha_pal::TwoIndependentSets& kept, std::vector<Vertex> removed) {
    write_sets("independent_sets", kept);
    std::ranges::sort(removed, {}, [&](Vertex i) { return trace_.graph.interval[i]; });  // by row, as solve has them
    json_.key("removed_rows").begin_array();
    for (const Vertex i : removed) json_.number(trace_.row(i));
    json_.end_array().key("removed_ids");
    write_ids(removed);
    json_.key("removed_weight").number(weight(trace_.weight_of(removed)));
    write_exactness(json_, trace_.problem.weights.error_bound);
    write_omitted_rows(json_, trace_.problem.rows.skipped, trace_.problem.rows.excluded_count());
  }

  void write_sets(std::string_view key, std::span<const std::vector<Vertex>> sets) {
    json_.key(key).begin_array();
    for (const std::vector<Vertex>& set : sets) write_ids(set);
    json_.end_array();
  }

  void write_ids(std::span<const Vertex> vertices) {
    json_.begin_array();
    for (const Vertex i : vertices) json_.string(ids_[i]);
    json_.end_array();
  }

  void write_numbers(std::span<const std::uint32_t> numbers) {
    json_.begin_array();
    for (const std::uint32_t number : numbers) json_.number(number);
    json_.end_array();
  }

  [[nodiscard]] Decimal weight(Sum units) const { return {units, trace_.problem.weights.exponent}; }

  JsonWriter json_;
  const Trace& trace_;
  std::vector<std::string> ids_;  // read once, as a vertex is named in every clique that holds it
};

}  // namespace

void write_trace_json(io::OutputFile& out, const Trace& trace) { TraceJson(out, trace).write(); }

}  // namespace ifvs::cli
