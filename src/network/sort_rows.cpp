#include "network/sort_rows.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "base/parallel.hpp"
#include "model/validate.hpp"
#include "network/sort_keys.hpp"

namespace ifvs {
namespace {

constexpr Index most_narrow_rows = 1U << 15;  // an index among more would leave too little of 32 bits for the start

// Cuts the range of the starts into equal parts. Dealing to many buckets overflows the cache, and so does sorting a
// large one, so their number and their size grow together.
template <class Key>
class Buckets {
 public:
  Buckets(Key last_start, std::size_t rows)
      : count_(std::min({rows / least_rows + 1, static_cast<std::size_t>(std::sqrt(rows)) / 6 + 1, most})),
        shift_(std::max(bits_in(last_start), leading_bits) - leading_bits),
        scale_((std::uint64_t{count_} << 32) / (static_cast<std::uint64_t>(last_start >> shift_) + 1)) {}

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] std::size_t of(Key start) const { return static_cast<std::uint64_t>(start >> shift_) * scale_ >> 32; }

 private:
  static constexpr std::size_t least_rows = 4096;  // in a bucket, on average
  static constexpr std::size_t most = 1024;
  static constexpr unsigned leading_bits = 24;  // of a start, which choose its bucket

  std::size_t count_;
  unsigned shift_;
  std::uint64_t scale_;
};

// Returns where each bucket begins. The last bucket holds the empty intervals.
template <class Key>
std::vector<Index> deal_into_buckets(const SortRequest& request, SortedRows<Key>& rows) {
  const std::size_t size = request.intervals.size;
  const Buckets<Key> by_start(request.layout.key<Key>(request.stats.last_group, request.stats.last_start), size);
  const std::size_t buckets = by_start.count() + 1;

  // The copies tell the compiler that writing a row changes none of this.
  const auto for_each_row = [&](std::vector<Index>& table, auto visit) {
    for_each_slice(size, request.threads, [&](std::size_t begin, std::size_t end) {
      const Intervals intervals = request.intervals;
      const KeyLayout layout = request.layout;
      const auto open = static_cast<Key>(request.ends == Ends::half_open);
      const Buckets<Key> bucket = by_start;
      const std::size_t empties = buckets - 1;
      const auto visit_row = visit;
      Index* const slots = &table[begin / slice_size * buckets];
      for (std::size_t i = begin; i < end; ++i) {
        prefetch_ahead(intervals.start, i);
        const Key start = layout.key<Key>(intervals.group[i], intervals.start[i]);
        const Key past = layout.key<Key>(intervals.group[i], intervals.end[i]) + 1 - open;
        visit_row(slots[start == past ? empties : bucket.of(start)]++, i, Extent<Key>{start, past - 1});
      }
      request.progress.poll();
    });
  };

  std::vector<Index> places(slice_count(size) * buckets);  // for each slice and bucket, first a count and then a place
  for_each_row(places, [](auto...) {});
  std::vector<Index> bucket_begin(buckets);
  Index place = 0;
  for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
    bucket_begin[bucket] = place;
    for (std::size_t slot = bucket; slot < places.size(); slot += buckets) place += std::exchange(places[slot], place);
  }

  constexpr std::size_t ahead = 16;  // the hardware cannot follow so many streams of writes
  Extent<Key>* const extents = rows.extent.reset(size + ahead).data();
  Index* const indices = rows.index.reset(size + ahead).data();
  Weight* const weights = request.with_weights ? rows.weight.reset(size + ahead).data() : nullptr;
  for_each_row(places, [=, weight = request.intervals.weight](Index to, std::size_t i, Extent<Key> extent) {
    const auto put = [to]<class T>(T* column, T value) {
      column[to] = value;
      __builtin_prefetch(column + to + ahead, 1, 2);
    };
    put(extents, extent);
    put(indices, static_cast<Index>(i));
    if (weights != nullptr) put(weights, weight[i]);
  });
  rows.extent.truncate(bucket_begin.back());
  rows.index.truncate(size);
  rows.weight.truncate(size);
  return bucket_begin;
}

// Puts `rows`, which index `extents` and ascend, in start order. Each is packed under as many leading bits of
// its start as fit in a Word; rows that tie in those get another turn. That gains 17 bits or more, so the depth is
// small.
template <class Word, class Key>
// NOLINTNEXTLINE(misc-no-recursion)
void order_by_start(std::span<const Extent<Key>> extents, std::span<Index> rows, std::span<Word> words) {
  constexpr std::size_t few = 32;
  const auto start = [extents](Index row) { return extents[row].start; };
  if (rows.size() <= few) {
    std::ranges::sort(rows, [&](Index a, Index b) { return std::pair(start(a), a) < std::pair(start(b), b); });
    return;
  }
  Key least = start(rows.front());
  Key most = least;
  for (const Index row : rows) {
    least = std::min(least, start(row));
    most = std::max(most, start(row));
  }
  if (least == most) return;

  const unsigned row_bits = bits_in(extents.size() - 1);
  const unsigned room = 8 * sizeof(Word) - row_bits;
  const unsigned dropped = std::max(bits_in<Key>(most - least), room) - room;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    words[i] = static_cast<Word>((start(rows[i]) - least) >> dropped) << row_bits | rows[i];
  }
  sort_keys(words);
  const Word row_mask = (Word{1} << row_bits) - 1;
  for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = static_cast<Index>(words[i] & row_mask);

  const auto tied = [&](std::size_t i) { return i < words.size() && (words[i - 1] ^ words[i]) <= row_mask; };
  for (std::size_t end = 1; dropped > 0 && end < rows.size(); ++end) {
    if (!tied(end)) continue;
    const std::size_t begin = end - 1;
    while (tied(end)) ++end;
    order_by_start(extents, rows.subspan(begin, end - begin), words.subspan(begin, end - begin));
  }
}

// One for each thread.
template <class Key>
class BucketSorter {
 public:
  void sort(SortedRows<Key>& rows, Index begin, Index size) {
    const std::span<const Extent<Key>> extents = rows.extent.span().subspan(begin, size);
    if (std::ranges::is_sorted(extents, {}, &Extent<Key>::start)) return;
    const std::span<Index> order = order_.reset(size);
    std::iota(order.begin(), order.end(), Index{0});
    if (size <= most_narrow_rows) {
      order_by_start(extents, order, narrow_.reset(size));
    } else {
      order_by_start(extents, order, wide_.reset(size));
    }
    permute(&rows.extent[begin], spare_extents_);
    permute(&rows.index[begin], narrow_);
    if (rows.weight.size() > 0) permute(&rows.weight[begin], spare_weights_);
  }

 private:
  template <class T>
  void permute(T* column, Buffer<T>& spare) const {
    const std::span<T> before = spare.reset(order_.size());
    std::copy_n(column, before.size(), before.begin());
    std::ranges::transform(order_.span(), column, [before](Index row) { return before[row]; });
  }

  Buffer<Index> order_;
  Buffer<std::uint32_t> narrow_;
  Buffer<std::uint64_t> wide_;
  Buffer<Extent<Key>> spare_extents_;
  Buffer<Weight> spare_weights_;
};

}  // namespace

template <class Key>
SortedRows<Key> sort_rows(const SortRequest& request) {
  SortedRows<Key> rows;
  const std::vector<Index> bucket_begin = deal_into_buckets(request, rows);
  const std::size_t buckets = bucket_begin.size() - 1;
  std::vector<BucketSorter<Key>> sorters(std::min(request.threads, buckets));
  for_each_task(buckets, request.threads, [&](std::size_t bucket, std::size_t worker) {
    sorters[worker].sort(rows, bucket_begin[bucket], bucket_begin[bucket + 1] - bucket_begin[bucket]);
    request.progress.poll();
  });
  return rows;
}

template SortedRows<std::uint32_t> sort_rows(const SortRequest&);
template SortedRows<std::uint64_t> sort_rows(const SortRequest&);
template SortedRows<WideKey> sort_rows(const SortRequest&);

}  // namespace ifvs
