// A linear or integer program, solved by HiGHS on the calling thread: minimise cost * x, for 0 <= x <= upper.
//
// Everything here is in floating point, and so is a proposal. Callers check solutions, and work out bounds from the
// duals, in whole numbers. docs/search.md has the reasons for choosing HiGHS.
#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "base/deadline.hpp"
#include "base/index.hpp"

namespace ifvs {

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

// HiGHS takes values within a tolerance for equal, and the finest that it handles well is 1e-9. Its word on a bound is
// taken only if all data are whole numbers, and the total cost and each row's limit are at most this. Then the
// tolerance times any of them is at most a quarter of a unit.
inline constexpr double largest_trusted_total = 2.5e8;

struct IntegerSearch {
  std::span<const double> start;  // a solution, or empty
  double largest_total = 1;       // of the costs, or of a row's limit; at most largest_trusted_total
  std::function<void(std::span<const double>)> on_solution;
  std::function<void(double)> on_bound;  // a whole number that no solution's cost is below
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

  struct Relaxed {
    std::vector<double> value;  // by column
    std::vector<double> dual;   // by row: what raising its limit would add to the cost
    bool is_optimal = false;
    int iterations = 0;
  };

  // By the dual simplex method, from the last basis. It stops early once the cost is sure to pass `cutoff`.
  [[nodiscard]] Relaxed solve(const Deadline& deadline, double cutoff = unbounded);

  // With every variable a whole number.
  void solve_integer(const IntegerSearch& search, const Deadline& deadline);

 private:
  struct Model;
  std::unique_ptr<Model> model_;
};

}  // namespace ifvs
