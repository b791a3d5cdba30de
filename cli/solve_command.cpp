#include <functional>
#include <memory>
#include <numeric>
#include <utility>

#include "ask.hpp"
#include "commands.hpp"
#include "graph_commands.hpp"
#include "input.hpp"
#include "io/certificate/result.hpp"
#include "io/output/row_writer.hpp"
#include "io/stream/solve_sorted.hpp"
#include "summary.hpp"

namespace ifvs::cli {
namespace {

struct Destinations {
  explicit Destinations(const Arguments& arguments)
      : outputs(arguments.inputs()),
        rows{.removed = outputs.open(arguments.removed),
             .kept = outputs.open(arguments.kept),
             .annotated = outputs.open(arguments.annotate)},
        certificate(outputs.open(arguments.certificate)) {}

  // Once the rows are written.
  void commit(const io::Result& result, const std::function<void()>& announce) {
    if (certificate != nullptr) write_certificate(*certificate, result);
    outputs.commit(announce);
  }

  io::Outputs outputs;
  io::RowFiles rows;
  io::OutputFile* certificate;
};

void solve_whole(OpenFile file, const Arguments& arguments, Destinations& to) {
  const Input input = read_input(std::move(file), arguments);
  const Solution solution = ask(input.problem, arguments, solve);
  if (to.rows.any()) {
    const ProgressBar bar("Writing", arguments, to.outputs);
    write_rows(*input.table, input, solution, to.rows);
  }
  to.commit(result_of(input.problem, solution, arguments.cap()),
            [&] { print_result(input, solution, arguments, to.outputs); });
}

io::SortedResult stream(io::Table& table, const Arguments& arguments, const Destinations& to, io::Notes& notes) {
  const ProgressBar bar("Streaming", arguments, to.outputs);
  const io::SortedJob job{.options = {.max_overlap = arguments.cap(),
                                      .ends = table.ends,
                                      .threads = arguments.read.threads,
                                      .method = arguments.method},
                          .files = to.rows,
                          .with_lists = arguments.json,
                          .with_prices = to.certificate != nullptr,
                          .rows_to_show = most_shown};
  try {
    return solve_sorted(table, job, notes);
  } catch (const io::StreamedPinsExceedCap& refusal) {
    throw AnswerIsNo(describe_pins(*refusal.excerpt, refusal, arguments.cap()));
  }
}

void solve_streaming(OpenFile file, const Arguments& arguments, Destinations& to) {
  if (io::is_graph(file.format)) {
    throw io::BadInput(file.text.name() + " is read as a graph, and --sorted is for tables; leave it out");
  }
  std::shared_ptr<io::Table> table;
  io::SortedResult result;
  with_notes(arguments, [&](io::Notes& notes) {
    table = open_table(std::move(file), arguments, notes);
    result = stream(*table, arguments, to, notes);
  });

  const auto summary = [&] {
    std::vector<std::size_t> shown(result.first_removed.size());
    std::iota(shown.begin(), shown.end(), 0);
    return describe_table(*table, {.rows = result.count,
                                   .groups = result.groups,
                                   .skipped_rows = result.skipped_rows.size(),
                                   .excluded_rows = result.excluded_count,
                                   .some_end_touches_a_start = result.some_end_touches_a_start}) +
           describe_solution(result, result.first_removed, shown);
  };
  to.commit(result, [&] { print_result(result, summary, arguments, to.outputs); });
}

}  // namespace

Exit run_solve(const Arguments& arguments) {
  Destinations to(arguments);  // first, so that a bad path costs no wait
  OpenFile file = open_input(arguments);
  if (arguments.sorted) {
    solve_streaming(std::move(file), arguments, to);
  } else if (io::is_graph(file.format)) {
    return solve_graphs(file, arguments, to.outputs, to.rows, to.certificate);
  } else {
    solve_whole(std::move(file), arguments, to);
  }
  return Exit::answered;
}

}  // namespace ifvs::cli
