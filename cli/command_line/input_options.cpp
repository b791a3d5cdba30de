#include "command_line/option_types.hpp"
#include "command_line/options.hpp"
#include "terminal/manual.hpp"

namespace ifvs::cli {
namespace {

void add_meaning_options(CLI::App& app, io::ReadOptions& read) {
  list_under(app, headings::question);
  io::ColumnChoices& columns = read.columns;
  auto* const weight = add_text(app, "--weight", columns.weight, "EXPR",
                                "What removing it costs: a column, or arithmetic such as rate*nights");
  auto* const unweighted = app.add_flag("--unweighted", read.unweighted, "Every interval weighs 1")->excludes(weight);
  app.add_flag("--weight-by-length", read.weight_by_length, "Every interval weighs its length")
      ->excludes(weight, unweighted);
  add_repeatable(app, "--group", columns.groups, "COL", "Its timeline, such as a room");
  add_text(app, "--pin", columns.pin, "COL", "Rows, vertices or arcs marked 1, true or yes must be kept");
  add_choice<Ends>(
      app, "--ends", read.ends, {{"closed", Ends::closed}, {"half-open", Ends::half_open}},
      "Closed intervals overlap when they touch. Default: closed for numbers, half-open for BED and times");
  add_text(app, "--gap", read.gap, "G", "Lengthen every interval: a number, or a duration such as 15m");
  add_text(app, "--demand", columns.demand, "EXPR", "How much of the cap it takes, such as seats or nodes. Default: 1");
  add_text(app, "--together", columns.together, "COL", "Rows with the same value are kept or removed as one");
  add_text(app, "--days", columns.days, "COL", "The weekdays on which it meets, such as MWF or Mon/Wed");
}

void add_column_options(CLI::App& app, io::ColumnChoices& columns) {
  list_under(app, headings::columns);
  add_text(app, "--start", columns.start, "COL", "Where each interval starts");
  auto* const end = add_text(app, "--end", columns.end, "COL", "Where it ends");
  add_text(app, "--duration", columns.duration, "EXPR",
           "Its length, in place of the end: a column, or arithmetic with + - * ( )")
      ->excludes(end);
  add_text(app, "--date", columns.date, "COL", "The day, for times of day");
  add_text(app, "--id", columns.id, "COL", "What to call it");
  add_repeatable(app, "--where", columns.tests, "TEST",
                 "Take only rows that pass, such as status!=Canceled or price>=100");
  add_repeatable(app, "--fill-down", columns.filled_down, "COL", "An empty cell takes the value above it");
  add_repeatable(app, "--ignore", columns.ignored, "COL", "Make no guess from this column");
}

void add_reading_options(CLI::App& app, io::ReadOptions& read) {
  list_under(app, headings::reading);
  app.add_option_function<std::string>(
         "--format", [&read](const std::string& word) { read.format = io::parse_format(word); },
         "csv is any delimited table; those from edges on are graphs")
      ->type_name(fmt::format("{}", fmt::join(io::format_names, "|")));
  add_text(app, "--sheet", read.sheet, "NAME", "A workbook's sheet, or a path in JSON such as days.*.talks");
  add_text(app, "--from", read.from, "WHEN", "For a calendar: take what starts at this time or later");
  add_text(app, "--until", read.until, "WHEN", "For a calendar: take what starts before this time");
  app.add_flag("--include-free", read.include_free, "For a calendar: take events that are marked as free time too");
  app.add_option_function<std::string>(
         "--delimiter", [&read](const std::string& word) { read.delimiter = io::parse_delimiter(word); },
         "One character, tab or space")
      ->type_name("CHAR");
  add_choice<DecimalMark>(app, "--decimal", read.decimal,
                          {{"point", DecimalMark::point},
                           {".", DecimalMark::point},
                           {"dot", DecimalMark::point},
                           {"comma", DecimalMark::comma},
                           {",", DecimalMark::comma}},
                          "The decimal mark");
  add_text(app, "--encoding", read.encoding, "NAME", "Such as utf-16 or cp1251");
  add_choice<DateOrder>(app, "--date-order", read.date_order,
                        {{"dmy", DateOrder::dmy}, {"mdy", DateOrder::mdy}, {"ymd", DateOrder::ymd}},
                        "For dates such as 01/02/2024");
  add_text(app, "--timezone", read.timezone, "ZONE",
           "Of times without an offset, such as Europe/Berlin; or a column of zones");
  add_text(app, "--open-ends", read.open_ends, "WHEN", "Where a row with no end ends: a time, a number, or never");
  app.add_flag("--skip-bad-rows", read.skip_bad_rows, "Leave out unreadable rows, and report them");
}

void add_graph_options(CLI::App& app, io::ReadOptions& read) {
  list_under(app, headings::graphs);
  app.add_flag("--arcs", read.arcs, "Remove arcs in place of vertices; --weight and --pin name their columns");
  auto* const directed = app.add_flag_callback(
      "--directed", [&read] { read.directed = true; }, "Lines are arcs, and only directed cycles count");
  app.add_flag_callback(
         "--undirected", [&read] { read.directed = false; }, "Ignore the directions that the file gives")
      ->excludes(directed);
  app.add_flag("--multigraph", read.multigraph, "An edge listed twice is a cycle");
  add_text(app, "--weights", read.weights_file, "FILE", "Lines of a vertex and its weight, and any column for --pin")
      ->excludes("--weight", "--unweighted");
}

}  // namespace

void add_input_options(CLI::App& command, io::ReadOptions& read) {
  add_meaning_options(command, read);
  add_column_options(command, read.columns);
  add_reading_options(command, read);
  add_graph_options(command, read);
}

}  // namespace ifvs::cli
