// What the first rows show of each column. It looks columns up for the user's choices, and where that fails, lists
// them with the option to type.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/guess/sample.hpp"
#include "io/guess/vocabulary.hpp"
#include "io/source/errors.hpp"
#include "io/table/columns.hpp"
#include "io/table/layout.hpp"

namespace ifvs::io {

struct ColumnProfile {
  std::string name;  // empty if it has none, or is to be ignored
  TimeName time_name;
  std::optional<ValueKind> kind;        // that most of its numbers and times have
  std::vector<std::string_view> cells;  // of the first rows, but for the empty ones and those such as NA
  bool ignored = false;

  template <class Test>
  [[nodiscard]] bool all(const Test& test) const {
    return !cells.empty() && std::ranges::all_of(cells, test);
  }
  template <class Test>
  [[nodiscard]] bool most(const Test& test) const {
    return 2 * std::ranges::count_if(cells, test) > std::ssize(cells);
  }
  [[nodiscard]] bool varies() const {
    return std::ranges::adjacent_find(cells, std::ranges::not_equal_to()) != cells.end();
  }
  [[nodiscard]] bool has_dates() const {
    return kind == ValueKind::date || kind == ValueKind::local_time || kind == ValueKind::instant;
  }
};

struct Suggestion {
  std::string_view option;  // such as --start
  std::size_t column = 0;
};
using Suggestions = std::vector<Suggestion>;

class ColumnPicker {
 public:
  using Candidates = std::vector<std::size_t>;

  ColumnPicker(const Layout& table_layout, std::span<const SampleLine> first_rows, const ReadOptions& read_options,
               std::string file, Notes& notes);

  const Layout& layout;
  const std::span<const SampleLine> rows;
  const ReadOptions& options;
  const ColumnChoices& choices;

  // Tries the columns that a refusal might suggest. It is null where options cannot help, as within a trial.
  bool (*trial)(const ColumnPicker&, const Suggestions&) = nullptr;

  [[nodiscard]] bool by_position() const { return layout.format != Format::csv || layout.names.empty(); }
  [[nodiscard]] std::size_t width() const { return profiles_.size() - 1; }

  // A column past the last is empty.
  [[nodiscard]] const ColumnProfile& operator[](std::size_t column) const {
    return profiles_[std::min(column, width())];
  }

  // Among the columns that pass the test, those whose names suit the role best.
  template <class Test>
  [[nodiscard]] Candidates usual(Role role, Fit least, const Test& test) const {
    std::vector<std::string> names(width());
    for (std::size_t column = 0; column < width(); ++column) {
      if (test(column)) names[column] = profiles_[column].name;
    }
    return usual_columns(names, role, least);
  }
  [[nodiscard]] Candidates usual(Role role) const {
    return usual(role, Fit::among_words, [](std::size_t /*column*/) { return true; });
  }

  // Those that a name or a number could mean.
  [[nodiscard]] Candidates find(std::string_view choice) const;

  // Throws BadInput unless it means one column.
  [[nodiscard]] std::size_t column_of(const std::string& choice, std::string_view option) const;

  // These give nothing where there is no choice or no candidate, and throw BadInput where there is no single answer.
  [[nodiscard]] MaybeColumn chosen(const std::string& choice, std::string_view option) const;
  [[nodiscard]] MaybeColumn only_one(const Candidates& candidates, std::string_view option) const;

  // Those with which the option reads the first rows; or all, if none does or it cannot be tried.
  [[nodiscard]] Candidates that_work(const Candidates& candidates, std::string_view option) const;

  // A column's name where a shell needs no quotes for it, else its number.
  [[nodiscard]] std::string to_type(std::size_t column) const;
  [[nodiscard]] std::string to_type(std::string_view option, std::size_t column) const {
    return std::string(option) + ' ' + to_type(column);
  }

  [[noreturn]] void refuse(const std::string& problem, const std::string& way_out) const;
  void note(std::string_view text) const;

 private:
  std::string file_;
  Notes& notes_;
  std::vector<ColumnProfile> profiles_;
};

}  // namespace ifvs::io
