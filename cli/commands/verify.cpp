#include <fmt/core.h>

#include "commands/commands.hpp"
#include "commands/graph_answer.hpp"
#include "commands/input.hpp"
#include "result/certificate.hpp"
#include "terminal/text_table.hpp"

namespace ifvs::cli {
namespace {

// What was found, and the words for it.
struct Outcome {
  Finding finding;
  std::string if_valid;
  std::string if_rejected{};
  std::optional<Options> of_table{};
  int demand_exponent = 0;
};

std::string_view does_better(const Certificate& certificate) {
  if (certificate.fewest) return "uses fewer resources";
  return certificate.assignment ? "costs less" : "weighs less";
}

std::string describe_gap(const Certificate& certificate, const Finding& finding, std::string_view proof) {
  return fmt::format(
      "Its {} prove that no answer {} than {}, which leaves a gap of {}.\nOptimality was not checked{}.\n", proof,
      does_better(certificate), to_string(finding.lower_bound.value_or(Decimal{})),
      to_string(finding.gap.value_or(Decimal{})),
      certificate.optimal.value_or(false) ? ": that claim rests on the search, which leaves no proof" : "");
}

Outcome check_graph(const OpenFile& file, const Arguments& question, const Certificate& certificate) {
  const io::NamedGraph graph = read_one_graph(file, question, "verify");
  const ProgressBar bar("Checking", question.wants_progress());
  const Finding finding =
      graph.arcs ? check_certificate(certificate, *graph.arcs, graph.labels())
                 : check_certificate(certificate, graph.graph, graph.vertex_weights(), question.cap(), graph.labels());
  if (finding.fault) return {finding, ""};
  const std::string answer =
      fmt::format("removing {} of {}", graph.arcs ? certificate.removed_arcs->size() : certificate.removed_ids->size(),
                  count_parts(graph, graph.part_count()));
  if (finding.proven_optimal) {
    return {finding, fmt::format("Verified: {} is feasible and optimal{}{}.\n", answer,
                                 graph.arcs ? "" : fmt::format(" for a cap of {}", question.cap()),
                                 graph.weights.error_bound ? ", on the rounded weights" : "")};
  }
  const std::string claim = question.cap() == 2 ? "leaves no cycle" : fmt::format("meets a cap of {}", question.cap());
  if (!certificate.multipliers.empty()) {
    return {finding, fmt::format("Checked for feasibility and a bound: {} {}.\n{}", answer, claim,
                                 describe_gap(certificate, finding, "multipliers"))};
  }
  return {finding,
          fmt::format("Checked for feasibility only: {} {}.\nThe certificate has no proof that nothing lighter "
                      "does, so optimality was not checked.\n",
                      answer, claim)};
}

Outcome check_assignment(const Input& input, const Arguments& question, const Certificate& certificate) {
  const io::Problem& problem = input.problem;
  const ProgressBar bar("Checking", question.wants_progress());
  const Finding finding =
      check_certificate(certificate, problem.intervals(), input.resources, problem.ends, problem.labels());
  Outcome outcome{.finding = finding,
                  .if_valid = {},
                  .if_rejected = fmt::format("\nThe columns were: {}.", describe_columns(*input.table)),
                  .of_table = Options{.ends = problem.ends, .only_caps = true}};
  if (finding.fault) return outcome;
  const std::string answer = fmt::format("the assignment of {}, with {} ends, is feasible",
                                         count_of(problem.row_count(), "row"), name_of(problem.ends));
  outcome.if_valid = finding.proven_optimal
                         ? fmt::format("Verified: {}, and none {}{}.\n", answer, does_better(certificate),
                                       problem.weights.error_bound ? ", on the rounded weights" : "")
                         : fmt::format("Checked for feasibility and a bound: {}.\n{}", answer,
                                       describe_gap(certificate, finding, "prices"));
  return outcome;
}

Outcome check_table(OpenFile file, const Arguments& question, const Certificate& certificate) {
  const Input input = read_input(std::move(file), question);
  if (question.names_resources()) return check_assignment(input, question, certificate);
  const io::Problem& problem = input.problem;
  const Finding finding = call_library(problem, question, [&](const Intervals& intervals, const Options& options) {
    return check_certificate(certificate, intervals, options, problem.labels());
  });
  const std::string answer =
      fmt::format("removing {} of {}", certificate.removed_rows->size(), count_of(problem.row_count(), "row"));
  const std::string terms = fmt::format("{} with {} ends{}", describe_limits(question), name_of(problem.ends),
                                        problem.weights.error_bound ? ", on the rounded weights" : "");
  std::string if_valid = fmt::format("Verified: {} is feasible and optimal for {}.\n", answer, terms);
  if (!finding.proven_optimal) {
    if_valid = fmt::format("Checked for feasibility and a bound: {} meets {}.\n{}", answer, terms,
                           describe_gap(certificate, finding, "prices"));
  }
  return {.finding = finding,
          .if_valid = if_valid,
          .if_rejected = fmt::format("\nThe columns were: {}.", describe_columns(*input.table)),
          .of_table = question_of(problem, question),
          .demand_exponent = problem.demand_exponent};
}

void write_what_was_checked(JsonWriter& json, const Certificate& certificate, const Finding& finding, bool is_table) {
  const bool has_model = !is_table && (certificate.model || certificate.prices);
  const bool has_bound =
      !finding.fault && (is_table ? certificate.features.any() || certificate.assignment : !has_model);
  if (is_table && !has_bound) return;
  if (finding.proven_optimal || (has_model && finding.fault)) {
    json.key("checked").string("optimality");
  } else {
    json.key("checked").string(is_table || !certificate.multipliers.empty() ? "feasibility and a bound"
                                                                            : "feasibility only");
  }
  if (has_bound) json.key("lower_bound").number(finding.lower_bound.value()).key("gap").number(finding.gap.value());
}

void require_same_options(const Certificate& certificate, const Arguments& arguments, const std::string& name) {
  const io::ColumnChoices& columns = arguments.read.columns;
  const auto refuse = [&](std::string_view option, std::string_view what) {
    throw io::BadInput(fmt::format("{} was made with {}; give verify the same {}", name, option, what));
  };
  if (certificate.has_lines && arguments.caps.empty() && arguments.floors.empty())
    refuse(certificate.is_cover ? "--floors" : "--caps", "file");
  if (certificate.assignment && !certificate.fewest && !arguments.names_resources())
    refuse("ifvs assign", "--resources, --allowed, --match, --current and --move-cost");
  if (certificate.assignment && !columns.groups.empty())
    throw io::BadInput(name + " was made with ifvs assign, which takes no --group");
  if (certificate.has_pins && columns.pin.empty()) refuse("--pin", "option");
  if (certificate.removed_arcs && (!arguments.read.weights_file.empty() || arguments.cap() != 2))
    throw io::BadInput(name + " was made with --arcs, which takes neither --weights nor a cap");
  if (!columns.days.empty()) return;
  if (certificate.features.demands && columns.demand.empty()) refuse("--demand or --days", "option");
  if (certificate.features.links && columns.together.empty()) refuse("--together or --days", "option");
}

Exit check_and_print(const Arguments& arguments) {
  io::Text text(arguments.certificate, "");
  text.read_all(io::Text::LongLines::allowed);  // it is all one line
  const Certificate certificate = read_certificate(text.view());
  Arguments question = arguments;
  question.cover = certificate.is_cover && !arguments.max_overlap && arguments.caps.empty();
  if (!question.max_overlap) question.max_overlap = certificate.max_overlap;
  if (!question.min_overlap && question.is_cover()) question.min_overlap = certificate.min_overlap;
  question.fewest = arguments.fewest || certificate.fewest;
  require_same_options(certificate, arguments, text.name());
  if (!question.read.ends) question.read.ends = certificate.ends;
  if (!question.read.directed && certificate.graph_kind == GraphKind::directed) question.read.directed = true;
  question.read.arcs = question.read.arcs || certificate.removed_arcs;
  if (!question.read.directed && certificate.removed_arcs) question.read.directed = false;
  question.read.multigraph = question.read.multigraph || certificate.graph_kind == GraphKind::multigraph;

  OpenFile file = open_input(question);
  const auto [finding, if_valid, if_rejected, of_table, demand_exponent] =
      io::is_graph(file.format) ? check_graph(file, question, certificate)
                                : check_table(std::move(file), question, certificate);
  io::OutputFile out("-");
  if (arguments.json) {
    JsonWriter json(out);
    json.begin_object().key("valid").boolean(!finding.fault);
    write_limits(json, of_table.value_or(Options{.max_overlap = question.cap()}), demand_exponent);
    if (of_table) json.key("ends").string(name_of(of_table->ends));
    write_what_was_checked(json, certificate, finding, of_table.has_value());
    if (finding.fault) json.key("fault").string(*finding.fault);
    json.end_object();
  } else if (!arguments.quiet && !finding.fault) {
    out.write(if_valid);
  }
  out.flush();
  if (finding.fault) throw AnswerIsNo(fmt::format("{} is rejected: {}.{}", text.name(), *finding.fault, if_rejected));
  return Exit::answered;
}

}  // namespace

Exit run_verify(const Arguments& arguments) {
  if (arguments.file == "-" && arguments.certificate == "-") {
    throw io::BadInput("the file and the certificate cannot both come from standard input");
  }
  try {
    return check_and_print(arguments);
  } catch (const MalformedCertificate& error) {
    throw io::BadInput(fmt::format("{} {}. Make one with: ifvs solve FILE --certificate OUT",
                                   io::input_name(arguments.certificate), error.what()));
  }
}

}  // namespace ifvs::cli
