// What the user may say about a file. Whatever is left out is found from the file itself.
#pragma once

#include <cstdint>
#include <ifvs/intervals.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/format.hpp"
#include "values/number.hpp"
#include "values/time.hpp"

namespace ifvs::io {

// Each is a name or a number from 1, or empty. The duration, the weight and the demand may be formulas.
struct ColumnChoices {
  std::string start;
  std::string end;
  std::string duration;
  std::string date;
  std::string weight;
  std::string demand;
  std::string together;
  std::string days;
  std::string id;
  std::string pin;
  std::vector<std::string> groups;
  std::vector<std::string> filled_down;
  std::vector<std::string> ignored;
  std::vector<std::string> tests;  // such as status!=Canceled
  std::string header_words{};      // for a file of limits, which may have no start: one of these names marks its header
  bool header_comes_first = false;  // for a file of resources, which may have no numbers to find its header by

  std::string allowed{};
  std::string current{};
  std::string move_cost{};
  std::vector<std::string> matches{};  // such as guests<=beds

  [[nodiscard]] bool need_search() const { return !demand.empty() || !together.empty() || !days.empty(); }
};

struct ReadOptions {
  std::optional<Format> format;
  std::string encoding;
  std::optional<char> delimiter;  // a space stands for runs of them
  ColumnChoices columns;
  bool unweighted = false;
  bool weight_by_length = false;

  // For graphs.
  std::string weights_file;
  std::optional<bool> directed;  // whatever the file says
  bool multigraph = false;
  bool arcs = false;            // they are what is weighed, pinned and removed
  bool may_be_directed = true;  // false if the question is only for undirected graphs

  std::optional<DecimalMark> decimal;
  std::optional<DateOrder> date_order;
  std::string timezone;
  std::optional<Ends> ends;
  std::string gap;
  std::string open_ends;

  // For documents.
  std::string sheet;
  std::string from;
  std::string until;
  bool include_free = false;

  bool skip_bad_rows = false;

  int threads = 1;

  [[nodiscard]] bool are_for_a_graph() const { return !weights_file.empty() || directed || multigraph || arcs; }
};

// One character, or a name such as tab. Throws BadInput.
[[nodiscard]] char parse_delimiter(const std::string& word);

}  // namespace ifvs::io
