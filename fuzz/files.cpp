#include <sys/mman.h>
#include <unistd.h>
#include <zip.h>

#include <ifvs/ifvs.hpp>
#include <memory>
#include <tuple>
#include <utility>

#include "base/text_cursor.hpp"
#include "io/graph/detect.hpp"
#include "io/graph/read_graphs.hpp"
#include "io/guess/documents.hpp"
#include "io/guess/open_table.hpp"
#include "io/open_file.hpp"
#include "io/output/row_writer.hpp"
#include "io/table/read_rows.hpp"
#include "result/certificate.hpp"
#include "stream/solve_sorted.hpp"
#include "targets.hpp"

namespace ifvs::fuzz {
namespace {

// Read piece by piece and not mapped, so that the sanitizer guards the text's buffer.
io::Text text_of(std::string_view bytes, io::Text::Zip zip = io::Text::Zip::refused) {
  const int file = memfd_create("input", 0);
  const std::unique_ptr<const int, void (*)(const int*)> closer(&file, [](const int* open) { close(*open); });
  expect(write(file, bytes.data(), bytes.size()) == std::ssize(bytes), "the input can be written");
  io::Text text("/proc/self/fd/" + std::to_string(file), "", zip);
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
  if (line.starts_with("# sheet ")) options.sheet = line.substr(8);
  if (line.starts_with("# days ")) options.columns.days = line.substr(7);
  if (line.starts_with("# duration ")) options.columns.duration = line.substr(11);
  return options;
}

// A checksum would stop every mutation of a real workbook, so each is packed here. Form feeds part the XML of its
// sheet, its styles and its shared strings.
std::string pack_workbook(std::string_view bytes) {
  std::vector<std::pair<const char*, std::string_view>> files{
      {"xl/workbook.xml", R"(<w><sheet name="a" id="1"/></w>)"},
      {"xl/_rels/workbook.xml.rels",
       R"(<r><Relationship Id="1" Type="worksheet" Target="a"/><Relationship Id="2" Type="styles" Target="b"/>)"
       R"(<Relationship Id="3" Type="sharedStrings" Target="c"/></r>)"}};
  TextCursor in(bytes);
  for (const char* const name : {"xl/a", "xl/b", "xl/c"}) {
    files.emplace_back(name, in.done() ? "<none/>" : in.take_bytes(in.rest().find('\f')));
    in.take('\f');
  }
  const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> packed(zip_source_buffer_create(nullptr, 0, 0, nullptr),
                                                                      zip_source_free);
  zip_t* const archive = zip_open_from_source(packed.get(), ZIP_TRUNCATE, nullptr);
  zip_source_keep(packed.get());
  for (const auto& [name, xml] : files) {
    const zip_int64_t index = zip_file_add(archive, name, zip_source_buffer(archive, xml.data(), xml.size(), 0), 0);
    zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
  }
  expect(zip_close(archive) == 0 && zip_source_open(packed.get()) == 0, "the workbook can be packed");
  std::string workbook(bytes.size() + 2000, '\0');
  workbook.resize(static_cast<std::size_t>(zip_source_read(packed.get(), workbook.data(), workbook.size())));
  return workbook;
}

std::shared_ptr<io::Table> table_of(std::string_view bytes, io::Format format, io::Notes& notes) {
  io::ReadOptions options = options_for(bytes);
  io::Text text = format == io::Format::xlsx ? text_of(pack_workbook(bytes), io::Text::Zip::allowed) : text_of(bytes);
  std::ignore = io::detect_format("-", text.view());
  if (!io::is_document(format)) return io::open_table(std::move(text), format, options, notes);
  if (format == io::Format::ics) options.until = "2026-01-01";
  return io::open_table(io::convert_document("-", std::move(text), format, options, notes), io::Format::csv, options,
                        notes);
}

}  // namespace

void table(std::string_view bytes, io::Format format) {
  io::Notes notes;
  const auto whole = table_of(bytes, format, notes);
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

  if (whole->columns.days) return;  // a stream takes none
  const auto sliding = table_of(bytes, format, notes);
  const cli::SortedResult streamed =
      cli::solve_sorted(*sliding, {.options = options, .files = {}, .rows_to_show = 3}, notes);
  if (streamed.count != problem.size() || problem.weights.error_bound) return;  // a row of sums, or rounded weights
  expect(streamed.totals.removed_weight == Decimal{solution.removed_weight, problem.weights.exponent} &&
             streamed.totals.peak_overlap == Decimal{solution.peak_overlap, 0},
         "streaming gives the same optimum");
}

void graph(std::string_view bytes, io::Format format) {
  io::Notes notes;
  io::ReadOptions options;
  if ((format == io::Format::graphml || format == io::Format::dot || format == io::Format::json_graph) &&
      bytes.ends_with(' '))
    options.columns.weight = "w";
  options.multigraph = bytes.size() % 2 == 0;
  options.arcs = bytes.size() % 3 == 0;
  if (bytes.find("pin") != std::string_view::npos) options.columns.pin = "pin";
  const io::Text text = text_of(bytes);
  std::ignore = io::detect_format("-", text.view());
  if (format == io::Format::json_graph) std::ignore = io::is_json_graph(text.view(), options);
  read_graphs(text, format, options, notes, [](const io::NamedGraph& graph) {
    GraphSolution solution;
    try {
      solution = graph.arcs ? solve_arcs(*graph.arcs, {.time_limit = 0.01})
                            : solve_graph(graph.graph, graph.vertex_weights(), {.time_limit = 0.01});
    } catch (const PinnedCycle&) {
      return;
    }
    expect(static_cast<bool>(graph.arcs ? verify_arcs(*graph.arcs, solution)
                                        : verify_graph(graph.graph, graph.vertex_weights(), solution)),
           "the answer verifies");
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
