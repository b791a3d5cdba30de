// What branch and cut asks of a problem.
#pragma once

#include <span>
#include <vector>

#include "lp/cut.hpp"
#include "lp/cut_program.hpp"

namespace ifvs::lp {

class Problem {
 public:
  virtual ~Problem() = default;

  // Of the elements. None is negative; some may be `pinned`, if those alone are feasible.
  [[nodiscard]] virtual std::span<const Sum> weights() const = 0;

  // This alone defines the problem. The rest makes the search quick.
  [[nodiscard]] virtual bool is_feasible(const Removal& removed) const = 0;

  // A feasible removal that is near x.
  [[nodiscard]] virtual Removal round(Fractions x, const Deadline& deadline) const = 0;

  // Cuts that are worth having from the start.
  [[nodiscard]] virtual std::vector<Cut> constraints() const { return {}; }

  enum class Effort : std::uint8_t {
    first,    // at the root, until these cuts stop helping
    root,     // from then on
    subtree,  // after branching
  };

  // Cuts that the program's x breaks. They must hold for every feasible removal, whatever has been decided.
  [[nodiscard]] virtual std::vector<Cut> find_cuts(const CutProgram& program, Effort effort,
                                                   const Deadline& deadline) = 0;

  // Should the search look for answers by diving? That pays where most elements must go, as rounding then does badly.
  [[nodiscard]] virtual bool wants_dives() const { return false; }

  // For each open element, how good it is to branch on. If this is empty, the search learns that by trying.
  [[nodiscard]] virtual std::vector<double> rate_branches(Fractions /*x*/,
                                                          std::span<const Decision> /*decisions*/) const {
    return {};
  }
};

}  // namespace ifvs::lp
