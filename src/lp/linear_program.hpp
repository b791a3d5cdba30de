// A linear program, solved by HiGHS on the calling thread: minimise cost * x, for 0 <= x <= upper.
//
// Everything here is in floating point, and so is a proposal. Callers check solutions, and work out bounds from the
// duals, in whole numbers. docs/search.md has the reasons for choosing HiGHS.
#pragma once

#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "base/deadline.hpp"
#include "base/index.hpp"

namespace ifvs::lp {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

// Constraints, each of the form lower <= sum of value * x[column] <= upper.
struct SparseRows {
  std::vector<int> begin{0};
  std::vector<int> column;
  std::vector<double> value;
  std::vector<double> lower;
  std::vector<double> upper;

  [[nodiscard]] std::size_t size() const { return lower.size(); }

  void add_term(Index variable, double coefficient) {
    column.push_back(static_cast<int>(variable));
    value.push_back(coefficient);
  }

  void end_row(double at_least, double at_most) {
    begin.push_back(static_cast<int>(column.size()));
    lower.push_back(at_least);
    upper.push_back(at_most);
  }
};

struct Relaxed {
  std::vector<double> value;  // by column
  std::vector<double> dual;   // by row: what raising its limit would add to the cost
  bool is_optimal = false;
  int iterations = 0;
};

class LinearProgram {
 public:
  // False if the library was built without HiGHS, or cannot find it. Then no program may be made.
  [[nodiscard]] static bool is_available();

  LinearProgram(std::span<const double> cost, std::span<const double> upper);
  LinearProgram(const LinearProgram&) = delete;
  LinearProgram& operator=(const LinearProgram&) = delete;
  ~LinearProgram();

  void add_rows(const SparseRows& rows);
  void delete_rows(std::vector<int> is_deleted);
  void set_bounds(Index column, double lower, double upper);

  // By the dual simplex method, from the last basis. It stops early once the cost is sure to pass `cutoff`.
  [[nodiscard]] Relaxed solve(const Deadline& deadline, double cutoff = unbounded,
                              int most_iterations = std::numeric_limits<int>::max());

 private:
  struct Model;
  std::unique_ptr<Model> model_;
};

}  // namespace ifvs::lp
