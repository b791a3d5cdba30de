#include <algorithm>
#include <ifvs/tangle_report.hpp>

#include "report/assets.hpp"
#include "report/graphviz.hpp"
#include "report/tangle_scene.hpp"
#include "report/text.hpp"

namespace ifvs {
namespace report {
namespace {

class TanglePainter {
 public:
  TanglePainter(TangleScene scene, const Solution& solution, const GraphLabels& labels)
      : scene_(std::move(scene)), solution_(solution), labels_(labels) {}

  [[nodiscard]] std::string paint(Picture picture) const {
    if (picture == Picture::html) return page();
    const std::string text = dot(true);
    return picture == Picture::dot ? text : dot_to_svg(text);
  }

 private:
  using Status = TangleScene::Status;

  [[nodiscard]] std::string name(Vertex v) const { return displayable(labels_.name(v)); }
  [[nodiscard]] std::string weight(Sum units) const { return decimal(units, labels_.weight_exponent); }
  [[nodiscard]] std::string title() const { return labels_.title.empty() ? "Cycles" : displayable(labels_.title); }
  [[nodiscard]] const char* arrow() const { return scene_.is_directed ? " → " : " — "; }

  [[nodiscard]] static std::string vertices(std::size_t count) {
    return count == 1 ? "1 vertex" : decimal(count) + " vertices";
  }

  [[nodiscard]] std::string answer() const {
    if (scene_.tangles == 0) return "There is no cycle.";
    const std::size_t count = solution_.removed.size();
    std::string text = "The cycles lie in " + counted(scene_.tangles, "tangle") + " of " +
                       vertices(scene_.tangled_vertices) + ". To break them, remove " +
                       (scene_.removes_arcs ? counted(count, scene_.is_directed ? "arc" : "edge") : vertices(count));
    if (scene_.is_weighted) text += ", weighing " + weight(solution_.removed_weight);
    if (solution_.optimal) return text + (scene_.is_weighted ? ". No lighter choice will do." : ". No fewer will do.");
    return text + ". That is not proved best; the lower bound is " + weight(solution_.lower_bound) + ".";
  }

  [[nodiscard]] std::string key() const {
    if (scene_.tangles == 0) return "";
    std::string text = "Removals are dashed and orange.";
    const auto is_pin = [](const TangleScene::Part& part) { return part.status == Status::pinned; };
    if (std::ranges::any_of(scene_.arcs, is_pin, &TangleScene::DrawnArc::part) ||
        std::ranges::any_of(scene_.vertices, [&](const auto& vertex) { return is_pin(vertex.second); }))
      text += " Pins are thick and blue.";
    if (!scene_.is_cut_down) return text + " What lies on no cycle is left out.";
    const bool has_all = scene_.cycles_drawn == solution_.removed.size();
    return text + " The graph is too large to read, so it is cut down to one cycle for each " +
           (has_all ? "removal." : "of the " + decimal(scene_.cycles_drawn) + " heaviest removals.");
  }

  [[nodiscard]] static std::string style(Status status, bool is_vertex) {
    if (status == Status::kept) return "";
    if (status == Status::pinned) return R"( color="#2b6cb0" penwidth=2.5 class=pinned)";
    return std::string(R"( color="#c2410c" fontcolor="#9a3412" penwidth=1.8 class=removed)") +
           (is_vertex ? R"( style="rounded,filled,dashed" fillcolor="#ffedd5")" : " style=dashed");
  }

  // Nodes are numbered and named by their labels, as not every name can be an id.
  [[nodiscard]] std::string dot(bool has_caption) const {
    std::string text = scene_.is_directed ? "digraph tangles {\n" : "graph tangles {\n";
    text +=
        R"(  graph [rankdir=LR nodesep=0.15 ranksep=0.3 pad=0.2 fontname=Helvetica fontsize=12 labelloc=t labeljust=l]
  node [shape=box style="rounded,filled" height=0.3 color="#9aa7b6" fillcolor="#f1f4f7" fontname=Helvetica fontsize=11]
  edge [color="#5a6675" fontcolor="#5a6675" arrowsize=0.7 fontname=Helvetica fontsize=10]
)";
    if (has_caption)
      text += "  label=" + dot_label(title()) + R"( + "\l" + )" + dot_label(answer()) + R"( + "\l" + )" +
              dot_label(key()) + R"( + "\l \l")" + '\n';
    for (const auto& [v, part] : scene_.vertices) {
      text += "  node" + std::to_string(v) + " [label=" + dot_label(name(v));
      if (scene_.is_weighted && !scene_.removes_arcs) text += R"( + "\n" + )" + dot_label(weight(part.weight));
      text += " tooltip=" + dot_label(name(v)) + style(part.status, true) + "]\n";
    }
    for (const auto& [ends, part] : scene_.arcs) {
      text +=
          "  node" + std::to_string(ends.u) + (scene_.is_directed ? " -> node" : " -- node") + std::to_string(ends.v);
      text += " [tooltip=" + dot_label(name(ends.u) + arrow() + name(ends.v));
      if (scene_.is_weighted && scene_.removes_arcs && part.weight != 1)
        text += " label=" + dot_label(weight(part.weight));
      text += style(part.status, false) + "]\n";
    }
    return text + "}\n";
  }

  [[nodiscard]] std::string cycle_text(const Cycle& cycle) const {
    constexpr std::size_t longest_shown = 30;
    if (cycle.empty()) return "none; it could be put back";
    std::string text;
    for (std::size_t i = 0; i < std::min(cycle.size(), longest_shown); ++i) text += name(cycle[i]) + arrow();
    if (cycle.size() > longest_shown) text += "(" + decimal(cycle.size() - longest_shown) + " more)" + arrow();
    return text + name(cycle.front());
  }

  [[nodiscard]] std::string page() const {
    std::string rows;
    for (const auto& [ends, its_weight, cycle] : scene_.removals) {
      const std::string removed = scene_.removes_arcs ? name(ends.u) + arrow() + name(ends.v) : name(ends.u);
      rows += "<tr><td>" + escape_markup(removed) + "<td data-key=\"weight\">" + weight(its_weight) + "<td>" +
              escape_markup(cycle_text(cycle)) + '\n';
    }
    const std::size_t unlisted = solution_.removed.size() - scene_.removals.size();
    const std::string svg = dot_to_svg(dot(false));
    return fill(assets::tangle_page,
                {{"title", escape_markup(title())},
                 {"page_style", assets::page_style},
                 {"answer", escape_markup(answer())},
                 {"hidden", scene_.tangles == 0 ? " hidden" : ""},
                 {"key", escape_markup(key())},
                 {"figure", std::string_view(svg).substr(svg.find("<svg"))},
                 {"rows", rows},
                 {"rest", unlisted == 0 ? "" : decimal(unlisted) + " lighter removals are not listed."}});
  }

  TangleScene scene_;
  const Solution& solution_;
  const GraphLabels& labels_;
};

}  // namespace
}  // namespace report

std::string draw_tangles(const Graph& graph, const VertexWeights& weights, const Solution& solution, Picture picture,
                         const GraphLabels& labels) {
  return report::TanglePainter(report::make_scene(graph, weights, solution), solution, labels).paint(picture);
}

std::string draw_tangles(const ArcGraph& graph, const Solution& solution, Picture picture, const GraphLabels& labels) {
  return report::TanglePainter(report::make_scene(graph, solution), solution, labels).paint(picture);
}

}  // namespace ifvs
