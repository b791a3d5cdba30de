#include "lp/linear_program.hpp"

#include <algorithm>
#include <cmath>
#include <exception>
#include <stdexcept>
#include <utility>

#include "lp/highs.hpp"

namespace ifvs {

#ifdef IFVS_HIGHS_LIBRARY

struct LinearProgram::Model {
  const HighsApi& api = *highs_api();
  std::unique_ptr<void, void (*)(void*)> handle{api.create(), api.destroy};
  void* highs = handle.get();
  std::size_t columns = 0;

  // Of the run in hand.
  const Deadline* deadline = nullptr;
  const IntegerSearch* search = nullptr;
  std::exception_ptr failure;

  void report_bound(double bound) const {
    if (std::isfinite(bound)) search->on_bound(std::ceil(bound - 0.5));
  }

  static void on_event(int event, const char* /*message*/, const HighsCallbackDataOut* out, HighsCallbackDataIn* in,
                       void* data) {
    Model& model = *static_cast<Model*>(data);
    bool stop = true;
    try {  // nothing may be thrown through HiGHS
      if (event == kHighsCallbackMipImprovingSolution) {
        model.search->on_solution({out->mip_solution, model.columns});
        return;
      }
      if (event == kHighsCallbackMipInterrupt) model.report_bound(out->mip_dual_bound);
      stop = model.failure || model.deadline->passed();
    } catch (...) {
      model.failure = std::current_exception();
    }
    if (event != kHighsCallbackMipImprovingSolution) in->user_interrupt = int{stop};
  }

  // Did it reach the optimum?
  bool run(const Deadline& until) {
    deadline = &until;
    api.setDoubleOptionValue(highs, "time_limit", api.getRunTime(highs) + until.seconds_left());
    api.run(highs);
    if (failure) std::rethrow_exception(std::exchange(failure, nullptr));
    return api.getModelStatus(highs) == kHighsModelStatusOptimal;
  }

  static void check(HighsInt status) {
    if (status == kHighsStatusError) throw std::runtime_error("HiGHS refused a linear program");
  }
};

bool LinearProgram::is_available() { return highs_api() != nullptr; }

LinearProgram::LinearProgram(std::span<const double> cost, std::span<const double> upper)
    : model_(std::make_unique<Model>()) {
  const HighsApi& api = model_->api;
  void* const highs = model_->highs;
  model_->columns = cost.size();
  api.setBoolOptionValue(highs, "output_flag", 0);
  api.setIntOptionValue(highs, "threads", 1);
  api.setCallback(highs, Model::on_event, model_.get());
  api.startCallback(highs, kHighsCallbackSimplexInterrupt);
  const std::vector<double> lower(cost.size(), 0);
  Model::check(api.addCols(highs, static_cast<HighsInt>(cost.size()), cost.data(), lower.data(), upper.data(), 0,
                           nullptr, nullptr, nullptr));
}

void LinearProgram::add_rows(const SparseRows& rows) {
  Model::check(model_->api.addRows(model_->highs, static_cast<HighsInt>(rows.size()), rows.lower.data(),
                                   rows.upper.data(), rows.begin.back(), rows.begin.data(), rows.column.data(),
                                   rows.value.data()));
}

void LinearProgram::delete_rows(std::vector<int> is_deleted) {
  Model::check(model_->api.deleteRowsByMask(model_->highs, is_deleted.data()));
}

void LinearProgram::set_bounds(Index column, double lower, double upper) {
  Model::check(model_->api.changeColBounds(model_->highs, static_cast<HighsInt>(column), lower, upper));
}

LinearProgram::Relaxed LinearProgram::solve(const Deadline& deadline, double cutoff) {
  const HighsApi& api = model_->api;
  void* const highs = model_->highs;
  api.setStringOptionValue(highs, "presolve", "off");  // so that an early stop still leaves duals
  api.setDoubleOptionValue(highs, "objective_bound", cutoff);
  Relaxed relaxed{.value = std::vector<double>(model_->columns),
                  .dual = std::vector<double>(static_cast<std::size_t>(api.getNumRow(highs))),
                  .is_optimal = model_->run(deadline)};
  api.getSolution(highs, relaxed.value.data(), nullptr, nullptr, relaxed.dual.data());
  api.getIntInfoValue(highs, "simplex_iteration_count", &relaxed.iterations);
  return relaxed;
}

void LinearProgram::solve_integer(const IntegerSearch& search, const Deadline& deadline) {
  const HighsApi& api = model_->api;
  void* const highs = model_->highs;
  model_->search = &search;
  const std::vector<HighsInt> kinds(model_->columns, kHighsVarTypeInteger);
  Model::check(api.changeColsIntegralityByRange(highs, 0, static_cast<HighsInt>(kinds.size()) - 1, kinds.data()));
  api.setDoubleOptionValue(highs, "mip_feasibility_tolerance", std::min(1e-6, 0.25 / search.largest_total));
  api.setDoubleOptionValue(highs, "mip_rel_gap", 0);
  api.setIntOptionValue(highs, "mip_max_nodes", 1'000'000);  // bounds the memory of the open nodes
  for (const char* const heuristic : {"mip_heuristic_run_rins", "mip_heuristic_run_rens",
                                      "mip_heuristic_run_root_reduced_cost", "mip_heuristic_run_feasibility_jump"})
    api.setBoolOptionValue(highs, heuristic, 0);  // callers bring better solutions, sooner
  api.startCallback(highs, kHighsCallbackMipImprovingSolution);
  api.startCallback(highs, kHighsCallbackMipInterrupt);
  if (!search.start.empty()) api.setSolution(highs, search.start.data(), nullptr, nullptr, nullptr);
  if (!model_->run(deadline)) return;

  std::vector<double> value(model_->columns);
  api.getSolution(highs, value.data(), nullptr, nullptr, nullptr);
  search.on_solution(value);
  double bound = -unbounded;
  api.getDoubleInfoValue(highs, "mip_dual_bound", &bound);
  model_->report_bound(bound);
}

#else

struct LinearProgram::Model {};

bool LinearProgram::is_available() { return false; }

LinearProgram::LinearProgram(std::span<const double> /*cost*/, std::span<const double> /*upper*/) {
  throw std::logic_error("ifvs was built without HiGHS");
}

// No program exists to call these on.
void LinearProgram::add_rows(const SparseRows& /*rows*/) {}
void LinearProgram::delete_rows(std::vector<int> /*is_deleted*/) {}
void LinearProgram::set_bounds(Index /*column*/, double /*lower*/, double /*upper*/) {}
LinearProgram::Relaxed LinearProgram::solve(const Deadline& /*deadline*/, double /*cutoff*/) { return {}; }
void LinearProgram::solve_integer(const IntegerSearch& /*search*/, const Deadline& /*deadline*/) {}

#endif

LinearProgram::~LinearProgram() = default;

}  // namespace ifvs
