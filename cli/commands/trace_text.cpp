// The trace for people: the paper's steps in its own order and symbols.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "commands/trace.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

using saha_pal::Arc;
using saha_pal::Mwfvs;
using saha_pal::Node;
using saha_pal::Vertex;

// No table, set or path has more than n entries, so a small graph is shown whole.
constexpr Vertex largest_whole_graph = 40;
constexpr Vertex entries_when_cut = 12;
constexpr std::size_t page_width = 100;

std::string arc_name(Arc e) { return fmt::format("e{}", e); }
std::string step_name(saha_pal::Augmentation::Step step) { return (step.backward ? "-" : "") + arc_name(step.arc); }

// A table that runs across the page, as the paper's Table 1 does, in as many bands as it needs.
std::string wide_table(const TextColumn& headings, std::span<const TextColumn> columns) {
  std::string text;
  std::vector<TextColumn> band{headings};
  for (const TextColumn& column : columns) {
    band.push_back(column);
    if (band.size() > 2 && text_table(band).find('\n') > page_width) {
      band.pop_back();
      text += text_table(band) + '\n';
      band = {headings, column};
    }
  }
  return text + text_table(band);
}

class TraceText {
 public:
  explicit TraceText(const Trace& trace)
      : trace_(trace), n_(trace.graph.n()), shown_(n_ <= largest_whole_graph ? n_ : entries_when_cut) {}

  [[nodiscard]] std::string text(const saha_pal::OnProgress& progress) const {
    std::string text = fmt::format("Algorithm {} of Saha and Pal\n\n", trace_.algorithm()) + vertices();
    text += trace_.weighted() ? mwfvs_steps(mwfvs(trace_.graph, progress)) : smfvs_steps(progress);
    if (shown_ < n_) {
      text += fmt::format("\nThis trace is cut short at {} entries of each list; --json gives it whole.\n", shown_);
    }
    return text;
  }

 private:
  [[nodiscard]] std::string vertices() const {
    std::vector<Vertex> all(n_);
    std::iota(all.begin(), all.end(), 1);
    std::string text = fmt::format("The vertices, numbered by {}right endpoint; n = {}\n",
                                   trace_.problem.groups.empty() ? "" : "group and ", n_);
    if (const std::size_t empty = trace_.problem.size() - n_; empty > 0) {
      text += fmt::format("  Kept, and left out of the graph: {}\n", count_of(empty, "empty interval"));
    }
    return text + vertex_table(all);
  }

  [[nodiscard]] std::string smfvs_steps(const saha_pal::OnProgress& progress) const {
    std::vector<TextColumn> columns{{"j", Align::right}, {"S_j"}, {"N_j", Align::right}, {"C_j, the marks after it"}};
    std::size_t cliques = 0;
    std::vector<Vertex> marks;
    const auto watch = [&](std::span<const Vertex> clique, std::span<const Vertex> new_marks) {
      if (++cliques > shown_) return;
      marks.insert(marks.end(), new_marks.begin(), new_marks.end());
      std::ranges::sort(marks);
      const std::array cells{std::to_string(cliques), set(clique), std::to_string(clique.size()), set(marks)};
      for (std::size_t i = 0; i < cells.size(); ++i) columns[i].cells.push_back(cells[i]);
    };
    const std::vector<Vertex> removed = smfvs(trace_.graph, watch, progress).removed;

    std::string text = "\nSteps 1 to 4. The maximal cliques; MARK spares the first two unmarked vertices of each\n";
    text += text_table(columns) + and_more(cliques);
    text += fmt::format("\nStep 5. The minimum feedback vertex set F = {}, of size {}\n", set(removed), removed.size());
    return text + vertex_table(removed);
  }

  [[nodiscard]] std::string mwfvs_steps(const Mwfvs& result) const {
    std::string text =
        "\nSteps 1 and 2. l(i), the last vertex to end before i starts; d(i), the heaviest path from i\n";
    text += node_table(result);
    text += "\nStep 3. The networks; in N^U the arc from i to j weighs d(i) - d(j) - w(i,j)\n";
    text += arc_table(result, "v-arcs", 0) + '\n' + arc_table(result, "d-arcs", n_);
    text += flow_steps(result);
    text += fmt::format("\nStep 6. The minimum weight feedback vertex set V - Q_2 = {}, of weight {}\n",
                        set(result.removed), weight(trace_.weight_of(result.removed)));
    if (const std::optional<Decimal>& error_bound = trace_.problem.weights.error_bound) {
      text += fmt::format("  The weights were rounded, and may be off by {} in all.\n", to_string(*error_bound));
    }
    return text + vertex_table(result.removed);
  }

  [[nodiscard]] std::string flow_steps(const Mwfvs& result) const {
    std::string text = "\nStep 4. The minimum weight 2-flow, by two shortest paths; -e takes flow back off arc e\n";
    for (std::size_t i = 0; i < 2; ++i) {
      const saha_pal::Augmentation& path = result.flow.augmentations[i];
      text += fmt::format("  search {}, weight {} in N^U: {}\n", i + 1, weight(path.weight),
                          list(path.steps, " ", step_name));
    }
    text += "\nStep 5. The flow as two paths, whose v-arcs are the maximum weight 2-independent set Q_2\n";
    for (std::size_t i = 0; i < 2; ++i) {
      const std::vector<Vertex>& kept = result.mw2is[i];
      text += fmt::format("  P_{} = {}\n", i + 1, list(path_of(result.network, kept), " ", arc_name));
      text += fmt::format("  S_{} = {}, of weight {}\n", i + 1, set(kept), weight(trace_.weight_of(kept)));
    }
    return text;
  }

  // Each vertex with its row, as the file has it.
  [[nodiscard]] std::string vertex_table(std::span<const Vertex> vertices) const {
    if (vertices.empty()) return "";
    TextColumn numbers{"vertex", Align::right};
    std::vector<std::size_t> intervals;
    for (const Vertex i : vertices.first(std::min(vertices.size(), shown_))) {
      numbers.cells.push_back(std::to_string(i));
      intervals.push_back(trace_.graph.interval[i]);
    }
    std::vector<TextColumn> columns = interval_columns(trace_.problem, intervals);
    columns.insert(columns.begin(), numbers);
    return text_table(columns) + and_more(vertices.size());
  }

  [[nodiscard]] std::string node_table(const Mwfvs& result) const {
    std::vector<TextColumn> columns;
    for (Node i = 0; i <= shown_; ++i) {
      const std::string l = i == 0 ? "" : std::to_string(trace_.graph.l[i]);
      columns.push_back({std::to_string(i), Align::right, {l, weight(result.d[i])}});
    }
    return wide_table({"i", Align::left, {"l(i)", "d(i)"}}, columns) + and_more(n_);
  }

  // The n arcs that follow `before`.
  [[nodiscard]] std::string arc_table(const Mwfvs& result, const std::string& title, Arc before) const {
    std::vector<TextColumn> columns;
    for (Arc e = before + 1; e <= before + shown_; ++e) {
      columns.push_back({arc_name(e), Align::right});
      columns.back().cells = {std::to_string(result.network.from(e)), std::to_string(result.network.to(e)),
                              weight(result.network.weight[e]), weight(result.reweighted.weight[e])};
    }
    return wide_table({title, Align::left, {"from", "to", "weight in N", "weight in N^U"}}, columns) + and_more(n_);
  }

  template <class Items, class Name>
  [[nodiscard]] std::string list(const Items& items, std::string_view separator, Name name) const {
    std::string text;
    for (std::size_t i = 0; i < std::min(items.size(), shown_); ++i) {
      text += fmt::format("{}{}", i == 0 ? "" : separator, name(items[i]));
    }
    return items.size() <= shown_ ? text : fmt::format("{} and {} more", text, items.size() - shown_);
  }

  [[nodiscard]] std::string set(std::span<const Vertex> vertices) const {
    return '{' + list(vertices, ",", [](Vertex i) { return i; }) + '}';
  }

  [[nodiscard]] std::string and_more(std::size_t entries) const {
    return entries > shown_ ? fmt::format("  and {} more\n", entries - shown_) : "";
  }

  [[nodiscard]] std::string weight(Sum units) const { return trace_.problem.weights.text(units); }

  const Trace& trace_;
  Vertex n_;
  std::size_t shown_;
};

}  // namespace

std::string trace_text(const Trace& trace, const saha_pal::OnProgress& progress) {
  return TraceText(trace).text(progress);
}

}  // namespace ifvs::cli
