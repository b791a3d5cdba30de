// Edge lists, as PACE, SNAP, networkx and spreadsheets write them: two names a line, or one for a vertex alone.
#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/graph/arc_columns.hpp"
#include "io/graph/dot_tokens.hpp"
#include "io/graph/doubtful_names.hpp"
#include "io/graph/edge_header.hpp"
#include "io/graph/lines.hpp"
#include "io/graph/numbered_edges.hpp"
#include "io/graph/other_formats.hpp"
#include "io/graph/partial_graph.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

constexpr std::size_t batch_size = 128;
constexpr std::string_view adjacency_advice =
    "an edge list has two names a line and at most one more column; an adjacency list, a matrix or a METIS file must "
    "be converted to one";

class EdgeListReader {
 public:
  explicit EdgeListReader(const Reading& reading)
      : reading_(reading),
        text_(reading.text),
        lines_(text_.view()),
        separator_(reading.options.delimiter.value_or(guess_separator(text_.view()))),
        numbered_(text_.view().size()) {}

  PartialGraph read() && {
    partial_.is_directed = declared_direction(text_.view());
    read_header();
    const bool plain = columns_.source == 0 && columns_.target == 1;
    for (;;) {
      if (plain && NumberedEdges::come_next(lines_, separator_)) {
        read_numbered_edges();
      }
      const std::optional<std::string_view> line = lines_.next_with_data();
      if (!line) break;
      read_line(*line);
    }
    add_waiting_edges();
    if (partial_.edges.empty()) reading_.notes.push_back(text_.name() + " lists no edges");
    check_third_column();
    check_declared_size();
    if (arcs_ && arcs_->has_pin_column()) partial_.pins.resize(partial_.edges.size());
    note_line_of_counts();
    note_doubtful_names(partial_.names, text_.name(), reading_.notes);
    return std::move(partial_);
  }

 private:
  void read_header() {
    Lines top = lines_;
    Fields names = split(top.next_with_data().value_or(""), separator_);
    std::optional<EdgeHeader> header = edge_header(text_.view(), separator_);
    if (header && header->has_row_names && !content(names.front()).empty()) names.insert(names.begin(), "");
    if (!header && reading_.options.arcs)
      header = header_by_arc_columns(names, split(top.next_with_data().value_or(""), separator_), reading_.options);
    if (header) {
      columns_ = *header;
      has_header_ = partial_.suggests_direction = true;
      std::ignore = lines_.next_with_data();
    }
    if (!reading_.options.arcs) return;
    columns_.width = arcs_.emplace(reading_, header ? names : Fields(), columns_).width();
    partial_.lines = {
        .header = header ? lines_.as_written() : "", .separator = separator_, .width = header ? names.size() : 2};
  }

  void read_numbered_edges() {
    add_waiting_edges();
    const std::string_view before = lines_.rest();
    numbered_.read(lines_, separator_, partial_);
    if (!arcs_) return;
    for (std::string_view read = before.substr(0, before.size() - lines_.rest().size()); !read.empty();)
      read.remove_prefix(partial_.lines->of_arcs.emplace_back(read.substr(0, read.find('\n') + 1)).size());
  }

  void read_line(std::string_view line) {
    split(line, separator_, fields_, arcs_ && has_header_ ? columns_.width : 0);
    if (!has_header_) drop_padding(fields_, separator_);
    if (std::ranges::all_of(fields_, &std::string_view::empty)) return;
    if (fields_.size() == 1 && columns_.source == 0) return read_lone_vertex(line);
    check_shape(line);
    waiting_.emplace_back(name_in(columns_.source, line));
    waiting_.emplace_back(name_in(columns_.target, line));
    if (waiting_.size() == batch_size || arcs_) add_waiting_edges();
    if (arcs_) {
      arcs_->read(fields_, partial_);
      partial_.lines->of_arcs.push_back(lines_.as_written());
      partial_.lines->width = std::max(partial_.lines->width, fields_.size());
    }
    const std::size_t third = columns_.has_row_names ? 3 : 2;
    if (fields_.size() > third && fields_[third] != "{}" && wider_lines_++ == 0) first_wider_line_ = line;
  }

  void add_waiting_edges() {
    partial_.names.prefetch(waiting_);
    for (std::size_t i = 0; i < waiting_.size(); i += 2) {
      partial_.edges.push_back({partial_.names.add(waiting_[i]), partial_.names.add(waiting_[i + 1])});
    }
    waiting_.clear();
  }

  void read_lone_vertex(std::string_view line) {
    add_waiting_edges();
    if (lines_.rest().empty() && !is_line_break(text_.view().back()) && !partial_.edges.empty()) {
      refuse(text_, line,
             "the file is cut short in an edge; if this is a vertex alone, end the line with a line break");
    }
    if (fields_[0].size() == line.size() && split(line).size() > 1) {
      refuse(text_, line, "the names are not separated as on the first lines; put a name with spaces in double quotes");
    }
    partial_.names.add(name_in(0, line));
    if (arcs_) partial_.lines->of_lone_vertices.push_back(lines_.as_written());
  }

  void check_shape(std::string_view line) {
    const std::string_view second = fields_.size() > 2 ? fields_[1] : "";
    const bool typed = columns_.type && *columns_.type < fields_.size();
    if (is_one_of(second, {"->", "-->", "<-"}) ||
        (fields_.size() == 2 && (fields_[0].ends_with("->") || fields_[1].starts_with("->"))))
      refuse(text_, line, "this line has an arrow, and others have none; make all alike");
    if (const std::string type = typed ? letters_and_digits(fields_[*columns_.type]) : "";
        is_one_of(type, "directed undirected"))
      partial_.note_direction(type == "directed", reading_, line);
    if (is_one_of(second, {"-", "--"})) refuse(text_, line, "a dash stands between the names; list just the two");
    if (fields_.size() > columns_.width) {
      refuse(text_, line, fmt::format("there are {} fields, but {}", fields_.size(), adjacency_advice));
    }
    if (fields_.size() > 2 && fields_[2].starts_with('{') && !(arcs_ && has_header_) &&
        fields_[2].find('}') == std::string_view::npos) {
      refuse(text_, line, "the edge's attributes have no closing brace; is the file cut short?");
    }
  }

  std::string_view name_in(std::size_t column, std::string_view line) {
    const std::string_view name = column < fields_.size() ? content(fields_[column], scratch_) : "";
    if (name.empty()) refuse(text_, line, "a vertex has no name; give it one, or delete the line");
    if (name.starts_with('"') && name == fields_[column]) refuse(text_, line, "a quote is not closed; close it");
    return name;
  }

  void check_third_column() {
    if (wider_lines_ == 0) return;
    if (!has_header_ && lists_neighbours()) {
      refuse(text_, first_wider_line_, fmt::format("this lists a vertex and its neighbours, but {}", adjacency_advice));
    }
    if (arcs_) return note_unused_columns();
    reading_.notes.push_back(text_.located(
        first_wider_line_, fmt::format("{} ignored; vertices are weighed with --weights FILE, and --arcs removes arcs",
                                       columns_.width > 3 ? "the other columns are" : "the third column is")));
  }

  void note_unused_columns() {
    if (!partial_.weights.empty() || !partial_.pins.empty() || reading_.options.unweighted || columns_.type) return;
    reading_.notes.push_back(text_.name() +
                             ": no column is called weight or cost, so each line weighs 1; --weight names another");
  }

  // In an adjacency list each vertex begins one line, and the lines differ in length.
  bool lists_neighbours() {
    NameTable heads;
    std::size_t count = 0;
    Lines lines(text_.view());
    while (const std::optional<std::string_view> line = lines.next_with_data()) {
      split(*line, separator_, fields_);
      if (!fields_.empty() && heads.add(fields_[0]) != count++) return false;
    }
    split(first_wider_line_, separator_, fields_);
    return wider_lines_ < count && count >= partial_.names.size() && heads.find(fields_[2]);
  }

  void check_declared_size() {
    const std::optional<DeclaredSize> declared = declared_size(text_.view());
    if (!declared) return;
    if (partial_.edges.size() < declared->edges) {
      refuse(text_, declared->line,
             fmt::format("{} edges are declared, but only {} follow; if the file is not cut short, delete this line",
                         declared->edges, partial_.edges.size()));
    }
    if (partial_.names.size() < declared->vertices) {
      reading_.notes.push_back(
          text_.located(declared->line, fmt::format("only {} of these {} vertices are named, and the rest are left out",
                                                    partial_.names.size(), declared->vertices)));
    }
  }

  // Some lists open with the numbers of vertices and edges. That cannot be told from an edge for certain.
  void note_line_of_counts() {
    if (has_header_ || partial_.edges.size() < 4) return;
    const std::string_view first = opening_lines(text_.view()).front();
    split(first, separator_, fields_);
    if (fields_.size() != 2 || natural(fields_[1]) != partial_.edges.size() - 1) return;
    if (natural(fields_[0]).value_or(0) + 2 < partial_.names.size()) return;
    reading_.notes.push_back(text_.located(
        first, in_quotes(first) + " is read as an edge; if it counts the vertices and edges, put # before it"));
  }

  const Reading& reading_;
  const Text& text_;
  Lines lines_;
  char separator_;
  EdgeHeader columns_;
  bool has_header_ = false;
  std::optional<ArcColumns> arcs_;  // under --arcs

  PartialGraph partial_;
  std::vector<std::string> waiting_;  // names in pairs, to be looked up together
  NumberedEdges numbered_;
  std::size_t wider_lines_ = 0;  // than two names
  std::string_view first_wider_line_;
  Fields fields_;
  std::string scratch_;
};

}  // namespace

void read_edge_list(const Reading& reading) {
  refuse_foreign_graph(reading.text);
  if (is_dot(reading.text.view())) return read_dot(reading);
  if (is_pace2022(reading.text.view())) return read_pace2022(reading);
  if (is_arrow_list(reading.text.view())) return read_arrows(reading);
  refuse_metis(reading.text);
  reading.hand_over(EdgeListReader(reading).read());
}

}  // namespace ifvs::io
