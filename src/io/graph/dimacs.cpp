// DIMACS: "p edge 5 3", then "e 1 2" for an edge, "a 1 2" for an arc and "n 1 7" for a weight. PACE's variant leaves
// out the e.
#include <fmt/core.h>

#include <string>
#include <utility>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/partial_graph.hpp"

namespace ifvs::io {
namespace {

class DimacsReader {
 public:
  explicit DimacsReader(const Reading& reading) : reading_(reading), text_(reading.text) {}

  PartialGraph read() && {
    Lines lines(text_.view());
    while (const std::optional<std::string_view> line = lines.next_with_data()) {
      line_ = *line;
      split(line_, blanks, fields_);
      if (!fields_.empty() && !to_lower(fields_[0]).starts_with('c')) read_line();
    }
    if (problem_line_.empty()) throw BadInput(text_.name() + " has no line \"p edge VERTICES EDGES\", as DIMACS needs");
    check_edge_count();
    if (is_digit(text_.view().back())) {
      reading_.notes.push_back(
          text_.located(line_, "the file may be cut short in this number, as no line break follows"));
    }
    partial_.number_vertices(vertices_, 1, reading_, problem_line_);
    for (const auto& [part, written] : weights_) {
      if (const auto fault = partial_.set_weight(part, written, reading_.options.decimal))
        refuse(text_, written, *fault);
    }
    return std::move(partial_);
  }

 private:
  void read_line() {
    const char kind = fields_[0].size() == 1 ? to_lower(fields_[0][0]) : '?';
    if (kind == 'p') return read_problem();
    if (problem_line_.empty())
      fail("DIMACS begins with a line \"p edge VERTICES EDGES\"; for an edge list, use --format edges");
    if (kind == 'a' || (kind == 'e' && reading_.options.directed != true))
      partial_.note_direction(kind == 'a', reading_, line_);
    if (kind == 'e' || kind == 'a') return read_edge(1);
    if (natural(fields_[0])) return read_edge(0);
    if (kind == 'n' && is_flow_)
      return note_once(noted_geometry_, "the sources and sinks of a flow problem are ignored");
    if (kind == 'n') return read_weight();
    if (kind != 'd' && kind != 'v' && kind != 'x') {
      fail(fmt::format("{} begins no DIMACS line; put c before a comment", in_quotes(fields_[0])));
    }
    note_once(noted_geometry_, "lines that begin with d, v or x are ignored; weights go on lines \"n VERTEX WEIGHT\"");
  }

  void read_problem() {
    if (!problem_line_.empty()) fail("there is a second p line; give each graph a file of its own");
    const std::string problem = fields_.size() > 1 ? to_lower(fields_[1]) : "";
    is_flow_ = is_one_of(problem, {"max", "min", "asn"});
    if (is_flow_ || is_one_of(problem, {"sp", "arc"})) partial_.is_directed = true;
    if (is_one_of(problem, {"cnf", "wcnf", "sat"})) fail("this declares a formula, and not a graph");
    const std::optional<std::uint64_t> vertices = fields_.size() == 4 ? natural(fields_[2]) : std::nullopt;
    const std::optional<std::uint64_t> edges = fields_.size() == 4 ? natural(fields_[3]) : std::nullopt;
    if (!vertices || !edges) fail("expected \"p edge VERTICES EDGES\"");
    problem_line_ = line_;
    vertices_ = *vertices;
    edges_ = *edges;
  }

  void read_edge(std::size_t first) {
    if (fields_.size() < first + 2) fail("an edge needs two vertices; is the file cut short?");
    if (fields_.size() > first + (fields_[0] == "a" ? 5 : 3)) fail("expected an edge, \"e VERTEX VERTEX\"");
    partial_.edges.push_back({vertex(fields_[first]), vertex(fields_[first + 1])});
    if (fields_.size() == first + 2) return;
    if (!reading_.options.arcs) {
      note_once(noted_edge_weights_, "the third column is ignored; weights go on lines \"n VERTEX WEIGHT\"");
    } else if (reading_.wants_weights()) {
      if (fields_.size() > first + 3) fail("an arc has several numbers; leave only its weight, or add --unweighted");
      weights_.emplace_back(partial_.last_arc(), fields_.back());
    }
  }

  // Weights wait until the number of vertices is known to be reasonable.
  void read_weight() {
    if (fields_.size() != 3) fail("expected a weight, \"n VERTEX WEIGHT\"");
    if (reading_.wants_weights() && !reading_.options.arcs) weights_.emplace_back(Part{vertex(fields_[1])}, fields_[2]);
  }

  [[nodiscard]] Vertex vertex(std::string_view field) const {
    const std::uint64_t number = natural(field).value_or(0);
    if (number == 0 || number > vertices_) {
      fail(fmt::format("{} is no vertex; they are numbered from 1 to {}", in_quotes(field), vertices_));
    }
    return static_cast<Vertex>(number - 1);
  }

  void check_edge_count() const {
    const std::size_t listed = partial_.edges.size();
    if (listed < edges_) {
      refuse(text_, problem_line_,
             fmt::format("{} edges are declared, but only {} follow; if the file is not cut short, correct this line",
                         edges_, listed));
    }
    if (listed > edges_) {
      reading_.notes.push_back(text_.located(
          problem_line_, fmt::format("{} edges are declared, but {} follow; all are read", edges_, listed)));
    }
  }

  void note_once(bool& noted, std::string_view note) const {
    if (!std::exchange(noted, true)) reading_.notes.push_back(text_.located(line_, note));
  }

  [[noreturn]] void fail(std::string_view problem) const { refuse(text_, line_, problem); }

  const Reading& reading_;
  const Text& text_;
  std::string_view line_;
  Fields fields_;

  std::string_view problem_line_;
  std::uint64_t vertices_ = 0;
  std::uint64_t edges_ = 0;
  PartialGraph partial_;
  std::vector<std::pair<Part, std::string_view>> weights_;
  bool is_flow_ = false;
  bool noted_geometry_ = false;
  bool noted_edge_weights_ = false;
};

}  // namespace

void read_dimacs(const Reading& reading) { reading.hand_over(DimacsReader(reading).read()); }

}  // namespace ifvs::io
