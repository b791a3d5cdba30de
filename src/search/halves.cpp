#include "search/halves.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

namespace ifvs::search {
namespace {

using Subset = std::uint32_t;  // of a half, with a bit for each item
using Word = std::uint64_t;

template <class T>
std::vector<T> subset_sums(std::span<const T> values) {
  std::vector<T> sums(std::size_t{1} << values.size(), 0);
  for (Subset subset = 1; subset < sums.size(); ++subset)
    sums[subset] = sums[subset & (subset - 1)] + values[static_cast<std::size_t>(std::countr_zero(subset))];
  return sums;
}

template <class T>
struct Total {
  T sum;
  Subset subset;
};

// Ascending. Each item doubles the list by one merge.
template <class T>
std::vector<Total<T>> sorted_subset_sums(std::span<const T> values) {
  std::vector<Total<T>> totals{{0, 0}};
  for (std::size_t item = 0; item < values.size(); ++item) {
    std::vector<Total<T>> with_it = totals;
    for (Total<T>& total : with_it) total = {total.sum + values[item], total.subset | Subset{1} << item};
    std::vector<Total<T>> both(2 * totals.size());
    std::ranges::merge(totals, with_it, both.begin(), {}, &Total<T>::sum, &Total<T>::sum);
    totals = std::move(both);
  }
  return totals;
}

// A row for each subset of the first half, and a column for each of the second, from the heaviest.
class PairTable {
 public:
  explicit PairTable(const Packing& block)
      : block_(block),
        half_(block.items() / 2),
        row_weight_(subset_sums(std::span(block.weight).first(half_))),
        columns_(sorted_subset_sums(std::span(block.weight).subspan(half_))),
        column_of_(columns_.size()),
        words_((columns_.size() + 63) / 64),
        is_left_(row_weight_.size() * words_, ~Word{0}),
        first_word_(row_weight_.size(), 0) {
    std::ranges::reverse(columns_);
    for (Index column = 0; column < columns_.size(); ++column) column_of_[columns_[column].subset] = column;
  }

  [[nodiscard]] std::size_t size() const { return is_left_.size(); }

  // The empty pair is always left.
  [[nodiscard]] Choice heaviest_pair() {
    Total<Sum> best{-1, 0};
    for (Subset row = 0; row < row_weight_.size(); ++row) {
      const Word* const words = &is_left_[row * words_];
      std::size_t& first = first_word_[row];
      while (first < words_ && words[first] == 0) ++first;
      if (first == words_) continue;
      const Total<Sum>& column = columns_[64 * first + static_cast<std::size_t>(std::countr_zero(words[first]))];
      if (row_weight_[row] + column.sum > best.sum)
        best = {row_weight_[row] + column.sum, row | column.subset << half_};
    }
    Choice taken(block_.items());
    for (Index item = 0; item < block_.items(); ++item) taken[item] = best.subset >> item & 1;
    return taken;
  }

  // As the rows' loads fall, more and more columns fit beside them.
  void strike_out_overloads(Index point) {
    std::vector<Demand> demand(block_.items(), 0);
    for (Index item = 0; item < block_.items(); ++item) {
      const std::span<const Use> uses = block_.uses_of(item);
      const auto use = std::ranges::upper_bound(uses, point, {}, &Use::to);
      if (use != uses.end() && use->from <= point) demand[item] = use->demand;
    }
    const auto row_loads = sorted_subset_sums(std::span<const Demand>(demand).first(half_));
    const auto column_loads = sorted_subset_sums(std::span<const Demand>(demand).subspan(half_));
    std::vector<Word> fits(words_, 0);
    auto next = column_loads.begin();
    for (std::size_t place = row_loads.size(); place-- > 0;) {
      const auto& row = row_loads[place];
      for (; next != column_loads.end() && row.sum + next->sum <= block_.room[point]; ++next)
        fits[column_of_[next->subset] / 64] |= Word{1} << column_of_[next->subset] % 64;
      const std::span<Word> words = std::span(is_left_).subspan(row.subset * words_, words_);
      for (std::size_t w = first_word_[row.subset]; w < words.size(); ++w) words[w] &= fits[w];
    }
  }

 private:
  const Packing& block_;
  Index half_;
  std::vector<Sum> row_weight_;
  std::vector<Total<Sum>> columns_;
  std::vector<Index> column_of_;  // by subset
  std::size_t words_;             // of a row
  std::vector<Word> is_left_;
  std::vector<std::size_t> first_word_;  // of each row, that may have a pair left
};

}  // namespace

std::optional<Choice> solve_in_halves(const Packing& block, const Deadline& deadline) {
  PairTable table(block);
  do {
    Choice taken = table.heaviest_pair();
    std::vector<Demand> overload = block.load([&](Index item) { return taken[item] != 0; });
    std::ranges::transform(overload, block.room, overload.begin(), std::minus());
    const auto worst = std::ranges::max_element(overload);
    if (*worst <= 0) return taken;
    table.strike_out_overloads(static_cast<Index>(worst - overload.begin()));
  } while (!deadline.passed_after(table.size() / 4 + block.uses.size() + block.points()));
  return std::nullopt;
}

}  // namespace ifvs::search
