// How every command gets its intervals, and calls the library on them.
#pragma once

#include <cstdint>
#include <functional>
#include <ifvs/error.hpp>
#include <ifvs/solve.hpp>
#include <memory>
#include <string>
#include <variant>

#include "commands/arguments.hpp"
#include "commands/commands.hpp"
#include "commands/question.hpp"
#include "io/graph/read_graphs.hpp"
#include "io/limits/read_resources.hpp"
#include "io/open_file.hpp"
#include "io/source/errors.hpp"
#include "io/table/read_rows.hpp"
#include "io/table/table.hpp"
#include "terminal/progress_bar.hpp"

namespace ifvs::cli {

using io::OpenFile;

struct Input : io::TableRows {
  std::shared_ptr<const io::Table> table;  // null for an interval graph, whose vertices are the rows

  // If the arguments name resources.
  NamedResources resources{};
  io::ResourcesFile resources_file{};  // it has no lines if there is none
};

[[nodiscard]] OpenFile open_input(const Arguments& arguments);

// Finds the layout and the columns of a file that is not a graph.
[[nodiscard]] std::shared_ptr<io::Table> open_table(OpenFile file, const Arguments& arguments, io::Notes& notes);

// Reads a table or an interval graph, and prints the notes on it. Throws AnswerIsNo for any other graph.
[[nodiscard]] Input read_input(OpenFile file, const Arguments& arguments);
[[nodiscard]] inline Input read_input(const Arguments& arguments) {
  return read_input(open_input(arguments), arguments);
}

// The same, but at a cap of 2 any other graph is given as it is; and so is an interval graph, if `needs_cycles`. A
// table takes the file, and a graph views it.
[[nodiscard]] std::variant<Input, io::NamedGraph> read_rows_or_cycles(OpenFile& file, const Arguments& arguments,
                                                                      bool needs_cycles = false);

// What the library is to be asked.
[[nodiscard]] Options options_for(const io::Problem& problem, const Arguments& arguments, ProgressBar& bar);

// Has the bar show the progress, and a search's best weight and bound.
void watch(Options& options, const WeightUnit& unit, ProgressBar& bar);

// On standard error, unless --quiet.
void print_notes(const io::Notes& notes, const Arguments& arguments);

// For an answer that is not proved. It is said once.
void note_if_highs_is_missing(const Arguments& arguments);

// Prints the notes that `read` leaves, even if it throws BadInput: a wrong guess may be the cause.
template <class Read>
auto with_notes(const Arguments& arguments, const Read& read) {
  struct Printer {
    const Arguments& arguments;
    io::Notes notes{};
    ~Printer() { print_notes(notes, arguments); }
  } printer{arguments};
  return read(printer.notes);
}

// solve() or cover(), as the options ask.
[[nodiscard]] inline Solution solve_or_cover(const Intervals& intervals, const Options& options) {
  return options.is_cover() ? cover(intervals, options) : solve(intervals, options);
}

// Returns question(intervals, options), with a progress bar, and with the library's refusals put in the file's own
// terms.
template <class Question>
auto call_library(const io::Problem& problem, const Arguments& arguments, const Question& question) {
  try {
    ProgressBar bar("Solving", arguments.wants_progress());
    return question(problem.intervals(), options_for(problem, arguments, bar));
  } catch (const PinsExceedCap& refusal) {
    throw AnswerIsNo(
        describe_pins(problem, refusal, refusal.point() ? problem.coordinates.text(*refusal.point()) : ""));
  } catch (const NoLimit& refusal) {
    refuse_missing_limit(problem, refusal, arguments);
  }
}

}  // namespace ifvs::cli
