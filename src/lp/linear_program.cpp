#include "lp/linear_program.hpp"

#include <exception>
#include <stdexcept>
#include <utility>

#include "lp/highs.hpp"

namespace ifvs::lp {

#ifdef IFVS_HIGHS_LIBRARY

struct LinearProgram::Model {
  const HighsApi& api = *highs_api();
  std::unique_ptr<void, void (*)(void*)> handle{api.create(), api.destroy};
  void* highs = handle.get();
  std::size_t columns = 0;

  // Of the run in hand.
  const Deadline* deadline = nullptr;
  std::exception_ptr failure;

  [[nodiscard]] std::size_t rows() const { return static_cast<std::size_t>(api.getNumRow(highs)); }

  static void on_iteration(int /*event*/, const char* /*message*/, const HighsCallbackDataOut* /*out*/,
                           HighsCallbackDataIn* in, void* data) {
    Model& model = *static_cast<Model*>(data);
    in->user_interrupt = 1;
    try {  // nothing may be thrown through HiGHS
      in->user_interrupt = int{model.failure || model.deadline->passed()};
    } catch (...) {
      model.failure = std::current_exception();
    }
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
  api.setStringOptionValue(highs, "presolve", "off");  // so that an early stop still leaves duals
  api.setCallback(highs, Model::on_iteration, model_.get());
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

Relaxed LinearProgram::solve(const Deadline& deadline, double cutoff, int most_iterations) {
  const HighsApi& api = model_->api;
  void* const highs = model_->highs;
  api.setDoubleOptionValue(highs, "objective_bound", cutoff);
  api.setIntOptionValue(highs, "simplex_iteration_limit", most_iterations);
  model_->deadline = &deadline;
  api.run(highs);
  if (model_->failure) std::rethrow_exception(std::exchange(model_->failure, nullptr));
  Relaxed relaxed{.value = std::vector<double>(model_->columns),
                  .dual = std::vector<double>(model_->rows()),
                  .is_optimal = api.getModelStatus(highs) == kHighsModelStatusOptimal};
  api.getSolution(highs, relaxed.value.data(), nullptr, nullptr, relaxed.dual.data());
  api.getIntInfoValue(highs, "simplex_iteration_count", &relaxed.iterations);
  return relaxed;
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
Relaxed LinearProgram::solve(const Deadline& /*deadline*/, double /*cutoff*/, int /*most_iterations*/) { return {}; }

#endif

LinearProgram::~LinearProgram() = default;

}  // namespace ifvs::lp
