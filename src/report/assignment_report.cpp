#include <algorithm>
#include <cmath>
#include <ifvs/error.hpp>
#include <set>
#include <unordered_map>

#include "report/assets.hpp"
#include "report/resource_chart.hpp"
#include "report/text.hpp"

namespace ifvs {
namespace report {

std::string AssignmentData::id(std::size_t i) const {
  return labels.id ? displayable(labels.id(i)) : "row " + std::to_string(labels.row(i));
}

std::string AssignmentData::name(Resource resource) const { return displayable(labels.resource(resource)); }

std::string AssignmentData::period(std::size_t i) const {
  return ruler.text(intervals.start[i]) + " to " +
         (labels.end ? displayable(labels.end(i)) : ruler.text(intervals.end[i]));
}

namespace {

class AssignmentReport {
 public:
  AssignmentReport(const Intervals& intervals, const Resources& resources, const Assignment& answer,
                   const Options& options, const ReportLabels& labels)
      : data_{intervals, resources, answer, options.ends, labels} {
    const AssignmentVerdict verdict = verify(intervals, resources, answer, options);
    if (verdict.fault) throw InvalidInput("the assignment cannot be drawn: " + *verdict.fault);
    std::unordered_map<std::size_t, Resource> by_row;
    for (const std::size_t i : answer.moved) by_row[labels.row(i)] = resources.current[i];
    for (std::size_t i = 0; i < intervals.size; ++i) {
      const auto moved = by_row.empty() ? by_row.end() : by_row.find(labels.row(i));
      data_.former.push_back(moved == by_row.end() ? no_resource : moved->second);
    }
    std::set<std::size_t> rows;
    for (const std::size_t i : answer.removed) {
      if (rows.insert(labels.row(i)).second) removed_.push_back(i);
    }
  }

  [[nodiscard]] std::string figure() const {
    constexpr Box inside{28, 0, 844, 0};
    Svg svg;
    svg.text("title", inside.x, 44, shorten(title(), 23, inside.width));
    svg.text("answer", inside.x, 68, shorten(answer(), 13, inside.width));
    double x = inside.x;
    for (const auto& [style, name] : {std::pair("kept", "placed"),
                                      {"pinned", "pinned"},
                                      {"moved", "moved here"},
                                      {"former", "moved away"},
                                      {"closed", "closed"},
                                      {"removed", "removed"}}) {
      svg.path(style,
               std::string_view(style) == "former" ? Path().move(x, 95).line(x + 16, 95) : Path().box({x, 86, 16, 10}));
      svg.text("tick", x + 21, 95, name);
      x += text_width(name, 11) + 38;
    }
    std::vector<std::string> notes;
    double y = draw_resources(svg, data_, {inside.x, 112, inside.width, 0}, notes) + 6;
    for (const std::string& note : data_.labels.notes) notes.push_back(displayable(note));
    for (const std::string& note : notes) svg.text("tick", inside.x, y += 15, shorten(note, 11, inside.width));
    return fill(assets::figure, {{"height", std::to_string(std::lround(y + 18))},
                                 {"title", escape_markup(title())},
                                 {"answer", escape_markup(answer())},
                                 {"style", assets::chart_style},
                                 {"shapes", svg.markup}});
  }

  [[nodiscard]] std::string page() const {
    const Assignment& answer = data_.answer;
    const std::string removals = table("Removals", "Why", removed_, [&](std::size_t i) -> std::string {
      return std::ranges::binary_search(answer.unsuited, i) ? "It suits no resource"
                                                            : "Its resources are taken, or too dear";
    });
    const std::string moves = table("Moves", "Move", answer.moved, [&](std::size_t i) {
      return data_.name(data_.former[i]) + " → " + data_.name(answer.resource[i]);
    });
    return fill(assets::resource_page, {{"title", escape_markup(title())},
                                        {"page_style", assets::page_style},
                                        {"figure", figure()},
                                        {"tables", removals + moves}});
  }

 private:
  [[nodiscard]] std::string title() const {
    return data_.labels.title.empty() ? "Assignment" : displayable(data_.labels.title);
  }
  [[nodiscard]] std::string weight(Sum units) const { return decimal(units, data_.labels.weight_exponent); }

  [[nodiscard]] std::string answer() const {
    const Assignment& answer = data_.answer;
    const std::string bound =
        data_.resources.fewest ? counted(answer.lower_bound, "resource") : weight(answer.lower_bound);
    return counted(answer.resource_count, "resource") + " in use, " + counted(removed_.size(), "row") +
           " removed and " + decimal(answer.moved.size()) + " moved, at a cost of " + weight(answer.cost) +
           (answer.optimal ? ". That is optimal." : ". Not proved optimal; the bound is " + bound + '.');
  }

  template <class Remark>
  [[nodiscard]] std::string table(const std::string& heading, const std::string& last_column,
                                  std::span<const std::size_t> intervals, const Remark& remark) const {
    constexpr std::size_t most_listed = 500;
    if (intervals.empty()) return "";
    std::string markup = "<section><h2>" + heading +
                         "</h2><table><thead><tr><th>Row<th>When<th data-key=\"weight\">Weight<th>" + last_column +
                         "</thead><tbody>\n";
    for (const std::size_t i : intervals.first(std::min(intervals.size(), most_listed))) {
      markup += "<tr><td>" + escape_markup(data_.id(i)) + "<td>" + escape_markup(data_.period(i)) +
                "<td data-key=\"weight\">" + weight(data_.intervals.weight_of(i)) + "<td>" + escape_markup(remark(i)) +
                '\n';
    }
    const std::string rest =
        intervals.size() > most_listed
            ? "<p class=\"note\">" + decimal(intervals.size() - most_listed) + " more are not listed.</p>"
            : "";
    return markup + "</tbody></table>" + rest + "</section>\n";
  }

  AssignmentData data_;
  std::vector<std::size_t> removed_;  // one interval of each row
};

}  // namespace
}  // namespace report

std::string html_of_assignment(const Intervals& intervals, const Resources& resources, const Assignment& answer,
                               const Options& options, const ReportLabels& labels) {
  return report::AssignmentReport(intervals, resources, answer, options, labels).page();
}

std::string svg_of_assignment(const Intervals& intervals, const Resources& resources, const Assignment& answer,
                              const Options& options, const ReportLabels& labels) {
  return report::AssignmentReport(intervals, resources, answer, options, labels).figure();
}

}  // namespace ifvs
