// The command line, parsed. Only cli/command_line sees the parsing library, which is slow to compile.
#pragma once

#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <ifvs/solve.hpp>
#include <optional>
#include <string>
#include <vector>

#include "io/table/read_options.hpp"

namespace ifvs::cli {

enum class Exit : std::uint8_t { answered = 0, answer_is_no = 1, bad_input = 2, system_failed = 3 };

struct Arguments {
  Exit (*command)(const Arguments&) = nullptr;  // null after --help or --version

  std::string file;
  io::ReadOptions read;
  std::optional<Decimal> max_overlap;  // whole, unless there are demands
  std::optional<Decimal> min_overlap;
  bool cover = false;  // by the command, or by a certificate
  std::string caps;
  std::string floors;
  std::string resources;
  bool fewest = false;
  std::optional<std::uint64_t> seed;
  std::optional<double> time_limit;
  std::optional<std::int64_t> up_to;
  Method method = Method::automatic;
  std::optional<std::size_t> row;
  std::optional<std::size_t> limit;
  bool sorted = false;
  bool json = false;
  bool dot = false;
  bool quiet = false;

  // Of a report; empty where not given.
  std::string output;
  std::string title;
  std::string shown_group;

  // Paths; empty where not given.
  std::string removed;
  std::string kept;
  std::string annotate;
  std::string certificate;
  std::string model;

  [[nodiscard]] std::vector<std::string> inputs() const { return {file, read.weights_file, caps, floors, resources}; }
  [[nodiscard]] bool names_resources() const {
    const io::ColumnChoices& columns = read.columns;
    return fewest || !resources.empty() || !columns.allowed.empty() || !columns.current.empty();
  }
  [[nodiscard]] bool is_cover() const { return cover || min_overlap || !floors.empty(); }
  [[nodiscard]] const std::string& limits_file() const { return is_cover() ? floors : caps; }
  [[nodiscard]] bool has_one_cap() const { return !is_cover() && caps.empty(); }
  // Not while rows are typed.
  [[nodiscard]] bool wants_progress() const { return !quiet && (file != "-" || isatty(STDIN_FILENO) == 0); }
  // The cap or the floor for wherever no line of a file applies.
  [[nodiscard]] std::optional<Decimal> default_limit() const {
    const std::optional<Decimal>& given = is_cover() ? min_overlap : max_overlap;
    return given || !limits_file().empty() ? given : Decimal{is_cover() ? 1 : Options().max_overlap, 0};
  }

  // Where there are no demands.
  [[nodiscard]] std::int64_t cap() const {
    return max_overlap ? static_cast<std::int64_t>(in_units(*max_overlap, 0).value_or(0)) : Options().max_overlap;
  }
};

// Prints the help or the version if asked. Throws BadInput for bad usage.
[[nodiscard]] Arguments parse_arguments(int count, const char* const* words);

}  // namespace ifvs::cli
