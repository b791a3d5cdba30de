// A block, as a problem for branch and cut. The items that are not taken are those that it removes.
#pragma once

#include "lp/problem.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

// From items taken to items removed, or back.
[[nodiscard]] Choice complement(Choice choice);

// How many coefficients its constraints have.
[[nodiscard]] std::size_t count_terms(const Packing& packing);

enum class PackingKind : bool {
  timeline,    // its points follow each other in time
  assignment,  // its items are places for others, so that most cannot be taken: see assign/pairs.hpp
};

class PackingProblem : public lp::Problem {
 public:
  explicit PackingProblem(const Packing& packing, PackingKind kind = PackingKind::timeline)
      : packing_(packing), kind_(kind) {}

  [[nodiscard]] std::span<const Sum> weights() const override { return packing_.weight; }
  [[nodiscard]] bool is_feasible(const lp::Removal& removed) const override;
  [[nodiscard]] lp::Removal round(lp::Fractions x, const Deadline& deadline) const override;

  [[nodiscard]] bool wants_dives() const override { return kind_ == PackingKind::assignment; }

  // For each point: what is removed there makes up for its overload.
  [[nodiscard]] std::vector<lp::Cut> constraints() const override;
  [[nodiscard]] std::vector<lp::Cut> find_cuts(const lp::CutProgram& program, Effort effort,
                                               const Deadline& deadline) override;

 private:
  const Packing& packing_;
  PackingKind kind_;
};

}  // namespace ifvs::search
