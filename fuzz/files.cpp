#include <sys/mman.h>
#include <unistd.h>

#include <ifvs/ifvs.hpp>
#include <memory>
#include <tuple>
#include <utility>

#include "io/detect_format.hpp"
#include "io/graph/read_graphs.hpp"
#include "io/guess/open_table.hpp"
#include "io/output/row_writer.hpp"
#include "io/table/read_rows.hpp"
#include "result/certificate.hpp"
#include "stream/solve_sorted.hpp"
#include "targets.hpp"

namespace ifvs::fuzz {
namespace {

// Read piece by piece and not mapped, so that the sanitizer guards the text's buffer.
io::Text text_of(std::string_view bytes) {
  const int file = memfd_create("input", 0);
  const std::unique_ptr<const int, void (*)(const int*)> closer(&file, [](const int* open) { close(*open); });
  expect(write(file, bytes.data(), bytes.size()) == std::ssize(bytes), "the input can be written");
  io::Text text("/proc/self/fd/" + std::to_string(file), "");
  text.slide(0, std::size_t{1} << 30);
  return text;
}

// Trailing spaces choose the options, so that a mutation can change them and leave the table alone.
io::ReadOptions options_for(std::string_view bytes) {
  const std::size_t spaces = bytes.size() - (bytes.find_last_not_of(' ') + 1);
  io::ReadOptions options;
  options.skip_bad_rows = (spaces & 1) != 0;
  options.weight_by_length = (spaces & 2) != 0;
  if ((spaces & 4) != 0) options.timezone = "Europe/Berlin";
  if ((spaces & 8) != 0) options.gap = "0.5";
  if ((spaces & 16) != 0) options.columns.groups = {"1"};
  if ((spaces & 32) != 0) options.columns.filled_down = {"1"};
  if ((spaces & 64) != 0) options.open_ends = (spaces & 2) != 0 ? "50" : "never";

  // A first line such as "# where a>1" gives the options that have a language of their own.
  const std::string_view line = bytes.substr(0, bytes.find('\n'));
  if (line.starts_with("# where ")) options.columns.tests = {std::string(line.substr(8))};
  if (line.starts_with("# weight ") && !options.weight_by_length) options.columns.weight = line.substr(9);
  if (line.starts_with("# duration ")) options.columns.duration = line.substr(11);
  return options;
}

}  // namespace

void table(std::string_view bytes, io::Format format) {
  io::Notes notes;
  io::Text text = text_of(bytes);
  std::ignore = io::detect_format("-", text.view());
  const auto whole = io::open_table(std::move(text), format, options_for(bytes), notes);
  const io::TableRows rows = read_rows(whole, nullptr, notes);
  const io::Problem& problem = rows.problem;
  const Options options{.max_overlap = 1, .ends = problem.ends};
  const Solution solution = solve(problem.intervals(), options);
  expect(static_cast<bool>(verify(problem.intervals(), solution, options)), "the answer verifies");
  for (std::size_t i = 0; i < problem.size(); ++i) {
    std::ignore = problem.describe(i) + problem.start_text(i) + problem.end_text(i);
  }
  io::OutputFile nowhere("/dev/null");
  write_row_files(*whole, rows, solution, {.kept = &nowhere, .annotated = &nowhere});
  nowhere.flush();

  const auto sliding = io::open_table(text_of(bytes), format, options_for(bytes), notes);
  const cli::SortedResult streamed =
      cli::solve_sorted(*sliding, {.options = options, .files = {}, .rows_to_show = 3}, notes);
  if (streamed.count != problem.size() || problem.weights.error_bound) return;  // a row of sums, or rounded weights
  expect(streamed.totals.removed_weight == Decimal{solution.removed_weight, problem.weights.exponent} &&
             streamed.totals.peak_overlap == solution.peak_overlap,
         "streaming gives the same optimum");
}

void graph(std::string_view bytes, io::Format format) {
  io::Notes notes;
  io::ReadOptions options;
  if ((format == io::Format::graphml || format == io::Format::dot) && bytes.ends_with(' '))
    options.columns.weight = "w";
  options.multigraph = bytes.size() % 2 == 0;
  const io::Text text = text_of(bytes);
  std::ignore = io::detect_format("-", text.view());
  read_graphs(text, format, options, notes, [](const io::NamedGraph& graph) {
    const GraphSolution solution = solve_graph(graph.graph, graph.vertex_weights(), {.time_limit = 0.01});
    expect(static_cast<bool>(verify_graph(graph.graph, graph.vertex_weights(), solution)), "the answer verifies");
    expect(solution.lower_bound <= solution.removed_weight, "the bound is not above the answer");
  });
}

// In both inputs the only optimum removes the second of three.
void certificate(std::string_view bytes) try {
  const Certificate read = read_certificate(bytes);
  io::Notes notes;
  if (read.removed_rows) {
    static const io::Problem problem = read_rows(io::open_table(text_of("id,from,to,cost\na,0,9,5\nb,1,8,3\nc,2,7,4"),
                                                                io::Format::csv, io::ReadOptions(), notes),
                                                 nullptr, notes)
                                           .problem;
    expect(check_certificate(read, problem.intervals(), {}, problem.labels()).fault ||
               *read.removed_rows == std::vector<std::size_t>{2},
           "no forgery passes");
    return;
  }
  read_graphs(text_of("p edge 3 3\nn 1 5\nn 2 3\nn 3 4\ne 1 2\ne 2 3\ne 1 3\n"), io::Format::dimacs, {}, notes,
              [&](const io::NamedGraph& graph) {
                expect(check_certificate(read, graph.graph, graph.vertex_weights(), 2, graph.labels()).fault ||
                           read.removed_ids == std::vector<std::string>{"2"},
                       "no forgery passes");
              });
} catch (const MalformedCertificate& refusal) {
  throw io::BadInput(refusal.what());
}

}  // namespace ifvs::fuzz
