#include "io/json/json_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "base/name_table.hpp"
#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/source/size_limits.hpp"

namespace ifvs::io {
namespace {

using Kind = JsonReader::Kind;

constexpr std::string_view outermost = "$";

// Goes through a file's values. Only the limit on depth bounds its recursion.
class Walk {
 public:
  Walk(const Text& text, std::string_view values)
      : file(text), json(values, size_limits::nesting_depth, JsonReader::Lenient::yes) {}

  const Text& file;
  JsonReader json;
  std::string path;                // the keys that lead to the next value
  std::vector<std::string> steps;  // the same, as in DocumentPart; only each_array() keeps them

  void each_outermost(const std::function<void()>& visit) {
    try {
      for (json.skip_bytes(json_preamble_size(rest())); !json.at_end(); json.skip_bytes(json_preamble_size(rest())))
        visit();
    } catch (const JsonError& error) {
      refuse(describe_json_fault(file, error));
    }
  }

  void each_member(const std::function<void()>& visit) {
    const std::size_t parent = path.size();
    json.members([&](const std::string& key) {
      path.append(parent > 0 ? "." : "").append(key);
      if (path.size() > size_limits::json_path_bytes)
        refuse(fmt::format("a key, with its parents, is longer than {} bytes", size_limits::json_path_bytes));
      visit();
      path.resize(parent);
    });
  }

  // Calls `visit` at the first element of each array, or after an empty one.
  void each_array(const std::function<void(bool is_empty)>& visit) {  // NOLINT(misc-no-recursion)
    if (json.peek() == Kind::object) {
      return each_member([&, parent = path.size()] {
        steps.push_back(path.substr(parent + (parent > 0 ? 1 : 0)));
        each_array(visit);
        steps.pop_back();
      });
    }
    if (json.peek() != Kind::array) return json.skip();
    std::size_t items = 0;
    json.items([&] {
      if (items++ == 0) visit(false);
      steps.emplace_back("*");
      each_array(visit);
      steps.pop_back();
    });
    if (items == 0) visit(true);
  }

  [[noreturn]] void refuse(std::string_view problem) const { throw BadInput(file.located(rest(), problem)); }

 private:
  [[nodiscard]] std::string_view rest() const { return json.rest(); }
};

struct JsonInput {
  std::shared_ptr<const Text> file;
  std::string_view values;  // the text, but for a last line that is cut short
  JsonOptions options;
};

class JsonConverter {
 public:
  JsonConverter(const JsonInput& input, GrowthLimit& limit)
      : file_(input.file),
        cut_line_(file_->view().substr(input.values.size())),
        walk_(*file_, input.values),
        limit_(limit),
        table_(Format::json, limit, input.options.decimal_comma),
        named_(input.options.named) {}

  Converted convert(const std::string& part, Notes& notes) && {
    std::size_t values = 0;
    bool in_array = part != outermost;
    walk_.each_outermost([&] {
      ++values;
      if (part != outermost) return add_arrays(part);
      in_array = in_array || json_.peek() == Kind::array;
      json_.peek() == Kind::array ? add_rows() : add_row();
    });
    if (rows_.empty() && without_array_ && part.find('*') != std::string::npos)
      throw BadInput(fmt::format("{} has nothing at the path {}", file_->name(), in_quotes(part)));
    if (!cut_line_.empty()) {  // as a bad row, so that it is counted
      table_.end_record();
      rows_.push_back(cut_line_);
    }
    write_notes(part, notes);
    if (rows_.size() == 1 && !in_array && names_.size() >= 4 &&
        2 * std::ranges::count_if(names_, has_row_number) > std::ssize(names_)) {
      throw BadInput(file_->name() +
                     " is keyed by the numbers of its rows, as pandas writes by default; write it with "
                     "to_json(orient=\"records\")");
    }
    Converted table = by_position_ ? std::move(table_).finish() : std::move(table_).finish(names_);
    const std::string array = part == outermost ? part : "$." + printable(part);
    table.is_json_lines = !in_array;
    table.description = part == outermost ? "JSON" : "JSON, " + array;
    const auto rows = std::make_shared<const std::vector<std::string_view>>(std::move(rows_));
    const bool has_path = in_array && values == 1 && !is_nested_;
    table.place_of = [file = file_, rows, array, has_path](std::size_t row) {
      return has_path || rows->empty() ? fmt::format("{}[{}]", array, row) : file->place_of((*rows)[row]);
    };
    if (!by_position_) table.object_of = [rows](std::size_t row) { return (*rows)[row]; };
    return table;
  }

 private:
  // Such as "start.0" or "0.start".
  static bool has_row_number(std::string_view name) {
    const auto is_number = [](std::string_view key) { return !key.empty() && std::ranges::all_of(key, is_digit); };
    return is_number(name.substr(0, name.find('.'))) || is_number(name.substr(name.rfind('.') + 1));
  }

  void add_arrays(const std::string& part) {
    const std::string_view value = json_.rest();
    is_found_ = false;
    follow(part, false);
    if (!is_found_ && !without_array_) without_array_ = value;
  }

  // What is left of the path after this step, if it begins with that.
  static std::optional<std::string_view> after_step(std::string_view path, std::string_view step) {
    if (!path.starts_with(step) || (path.size() > step.size() && path[step.size()] != '.')) return std::nullopt;
    return path.substr(std::min(path.size(), step.size() + 1));
  }

  // An array on the way is entered whether or not the path has a * for it. A path that ends in * may lead to each row.
  void follow(std::string_view path, bool after_star) {  // NOLINT(misc-no-recursion): the depth is limited
    const Kind kind = json_.peek();
    const std::optional<std::string_view> starred = after_step(path, "*");
    if (path.empty() && (kind == Kind::array || (kind == Kind::object && after_star))) {
      is_found_ = true;
      return kind == Kind::array ? add_rows() : add_row();
    }
    if (path.empty() || (kind != Kind::array && kind != Kind::object)) return json_.skip();
    is_nested_ = is_nested_ || kind == Kind::array || starred;
    if (kind == Kind::array) return json_.items([&] { follow(starred.value_or(path), starred.has_value()); });
    json_.members([&](const std::string& key) {
      const std::optional<std::string_view> rest = starred ? starred : after_step(path, key);
      if (!rest) return json_.skip();
      follow(*rest, starred.has_value());
    });
  }

  void write_notes(const std::string& part, Notes& notes) const {
    if (dropped_key_) {
      notes.push_back(fmt::format(
          "{}: the rows keep bringing new keys, so from {} on those are no columns, unless an option names them",
          file_->name(), in_quotes(*dropped_key_)));
    }
    if (without_array_)
      notes.push_back(file_->located(*without_array_, "skipped a value that has no array " + in_quotes(part)));
    if (is_nested_ && part.find('*') == std::string::npos) {
      notes.push_back(
          fmt::format("{}: the rows of every array {} are joined, without the keys of the objects around them",
                      file_->name(), in_quotes(part)));
    }
  }

  void add_rows() {
    json_.items([&] { add_row(); });
  }

  void add_row() {
    const Kind kind = json_.peek();
    const std::size_t begin = json_.offset();
    if (rows_.empty()) by_position_ = kind == Kind::array;
    if (kind != (by_position_ ? Kind::array : Kind::object))
      walk_.refuse(by_position_ ? "expected an array, as the rows before are"
                                : R"(expected a row such as {"start": 0, "end": 5})");
    std::size_t column = cells_ = 0;
    if (by_position_) {
      json_.items([&] { add_cell(column++); });
    } else {
      add_members();
    }
    if (!table_.end_record()) walk_.refuse("an object has the same key twice");
    limit_.spend(sizeof(std::string_view));
    rows_.push_back(json_.since(begin));
  }

  void add_members() {  // NOLINT(misc-no-recursion)
    walk_.each_member([&] {
      if (json_.peek() == Kind::object) return add_members();
      most_cells_ = std::max(most_cells_, ++cells_);
      if (has_column(walk_.path)) return add_cell(column_of(walk_.path));
      if (!dropped_key_) dropped_key_ = walk_.path;
      json_.skip();
    });
  }

  // A row costs as much as the table is wide, so one with a new key in each row must stop growing.
  [[nodiscard]] bool has_column(const std::string& path) const {
    return names_.size() < size_limits::rare_json_keys + 2 * most_cells_ || columns_.find(path) ||
           (named_.find(path) != std::string::npos &&
            names_.size() < 2 * size_limits::rare_json_keys + 2 * most_cells_);
  }

  // Calendar services write {"dateTime": ...}, but {"date": ...} for a whole day. Those are one column.
  std::size_t column_of(const std::string& path) {
    const bool is_day = path == "start.date" || path == "end.date";
    const bool is_time = path == "start.dateTime" || path == "end.dateTime";
    const bool shares_column = (is_day || is_time) && is_calendar_;
    const std::string& name = shares_column && is_day ? path + "Time" : path;
    const std::size_t column = columns_.add(name);
    if (column == names_.size()) {
      limit_.spend(3 * name.size());
      names_.push_back(name);
    }
    return column;
  }

  void add_cell(std::size_t column) {
    if (column >= size_limits::columns)
      walk_.refuse(fmt::format("the rows have more than {} columns", size_limits::columns));
    const Kind kind = json_.peek();
    if (kind == Kind::array || kind == Kind::object) {
      const std::size_t begin = json_.offset();
      json_.skip();
      return table_.add(column, {.text = std::string(json_.since(begin))});
    }
    std::string value = json_.scalar();
    if (kind == Kind::number) return table_.add_number(column, std::move(value));
    if (kind == Kind::string || value != "null")
      table_.add(column, {.text = std::move(value), .is_text = kind == Kind::string});
  }

  std::shared_ptr<const Text> file_;
  std::string_view cut_line_;
  Walk walk_;
  JsonReader& json_ = walk_.json;
  GrowthLimit& limit_;
  TableBuilder table_;
  std::string named_;
  const bool is_calendar_ = file_->view().find(R"("dateTime")") != std::string_view::npos;
  NameTable columns_;
  std::vector<std::string> names_;
  std::size_t cells_ = 0;  // of the row in hand
  std::size_t most_cells_ = 0;
  std::optional<std::string> dropped_key_;
  std::vector<std::string_view> rows_;
  bool is_found_ = false;                          // the array, in the outermost value in hand
  std::optional<std::string_view> without_array_;  // the first outermost value that lacks the array
  bool is_nested_ = false;                         // it stands inside another array
  bool by_position_ = false;                       // each row is an array, and not an object
};

// The likelier first. They have no `convert` yet.
std::vector<DocumentPart> find_parts(const JsonInput& input) {
  constexpr std::size_t most_tried = 20;  // each try reads the whole file
  std::vector<DocumentPart> arrays;       // of objects
  std::vector<DocumentPart> empty;
  Walk walk(*input.file, input.values);
  const auto remember = [&](bool is_empty) {
    std::vector<DocumentPart>& parts = is_empty ? empty : arrays;
    if (walk.path.empty() || parts.size() == most_tried || (!is_empty && walk.json.peek() != Kind::object)) return;
    if (std::ranges::count(parts, walk.path, &DocumentPart::name) == 0)
      parts.push_back({.name = walk.path, .convert = nullptr, .steps = walk.steps});
  };
  bool are_lines = input.options.are_lines;
  std::size_t values = 0;
  walk.each_outermost([&] {
    are_lines = are_lines || ++values > 1 || walk.json.peek() == Kind::array;
    walk.each_array(remember);
  });
  if (arrays.empty()) arrays = std::move(empty);
  arrays.insert(are_lines ? arrays.begin() : arrays.end(), {.name = std::string(outermost), .convert = nullptr});
  return arrays;
}

// A log that is still being written ends in the middle of a line.
std::string_view without_cut_line(std::string_view text) {
  const std::size_t last = text.find_last_of('\n', text.find_last_not_of("\r\n")) + 1;
  if (!text.substr(last).starts_with('{') ||
      !text.substr(0, text.find_last_not_of("\r\n", last - 1) + 1).ends_with('}') || last == 0)
    return text;
  try {
    JsonReader(text.substr(last), size_limits::nesting_depth, JsonReader::Lenient::yes).skip();
    return text;
  } catch (const JsonError&) {
    return text.substr(0, last);
  }
}

JsonInput input_of(const std::shared_ptr<const Text>& file, const JsonOptions& options) {
  return {file, options.skip_bad_rows ? without_cut_line(file->view()) : file->view(), options};
}

}  // namespace

// In Shift JIS, GBK and Big5, the second byte of a character may be that of a backslash.
std::string describe_json_fault(const Text& file, const JsonError& error) {
  if (is_utf8(file.view())) return error.what();
  return fmt::format("it is not UTF-8; name its encoding, as in --encoding shift_jis, gbk or big5. As it stands, {}",
                     error.what());
}

std::size_t json_preamble_size(std::string_view text) {
  TextCursor in(text);
  for (;;) {
    if (in.take_any({"//", "#", "```"})) {
      in.take_bytes(static_cast<std::size_t>(std::ranges::find_if(in.rest(), is_line_break) - in.rest().begin()));
    } else if (!in.take_any({"\n", "\r", " ", "\t", "\uFEFF"})) {
      return text.size() - in.rest().size();
    }
  }
}

std::vector<DocumentPart> json_parts(const std::shared_ptr<const Text>& file, const JsonOptions& options) {
  const JsonInput input = input_of(file, options);
  const auto limit = std::make_shared<GrowthLimit>(file->name(), file->view().size());
  std::vector<DocumentPart> parts = find_parts(input);
  for (DocumentPart& part : parts)
    part.convert = [input, limit, name = part.name](Notes& notes) {
      return JsonConverter(input, *limit).convert(name, notes);
    };
  return parts;
}

DocumentPart json_part_at(const std::shared_ptr<const Text>& file, const JsonOptions& options, std::string path) {
  for (std::size_t at = path.find("[*]"); at != std::string::npos; at = path.find("[*]", at))
    path.replace(at, 3, at > 0 ? ".*" : "*");
  if (path.starts_with("$.")) path.erase(0, 2);
  const auto convert = [input = input_of(file, options), path](Notes& notes) {
    GrowthLimit limit(input.file->name(), input.file->view().size());
    return JsonConverter(input, limit).convert(path, notes);
  };
  return {.name = path, .convert = convert};
}

}  // namespace ifvs::io
