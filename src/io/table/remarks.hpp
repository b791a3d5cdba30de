// Things worth a note that may happen on any number of lines: counted, and told once with the first such line.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "io/source/errors.hpp"
#include "io/source/text.hpp"

namespace ifvs::io {

enum class Remark : std::uint8_t {
  overnight,
  all_day,
  same_day,
  thursday,
  shared_half_of_day,
  no_half_of_day,
  starts_after_open_end,
  mixed_clocks,
  cancelled_row,
  free_row,
  job_step,
  cut_job_id,
  partial_run,
  never_ran,
  unknown_submission,
  unknown_wait,
  other_case,
  not_comparable,
  empty_group,
  currencies,
  repeated_hour,
  skipped_hour,
  days_across_clock_change,
  row_like_comment,
  comment_like_row,
  repeated_header,
  row_like_totals,
  footer,
  totals,
};

class Remarks {
 public:
  void add(Remark remark, std::string_view place);

  // `option` ends the note, if this is the first such place.
  void add_with_option(Remark remark, std::string_view place, std::string option);

  // The same, absorbed at once.
  void add(Remark remark, std::string_view place, const Text& text);

  // Takes over those of a later part of the text, whose places must still be in view.
  void absorb(Remarks& later, const Text& text);

  // Of those absorbed.
  void write(const std::string& file, Notes& notes) const;

 private:
  struct Tally {
    std::size_t count = 0;
    std::string_view first_place;
    std::string first_line;  // as Text::place_of() gives it
    std::string option;
  };

  std::array<Tally, static_cast<std::size_t>(Remark::totals) + 1> tallies_{};
};

// The bad rows that were left out: all of their numbers, and what was wrong with the first few.
struct SkippedRows {
  static constexpr std::size_t most_explained = 5;

  std::vector<std::size_t> rows;  // from 1
  std::vector<std::string> reasons;

  [[nodiscard]] bool wants_reason() const { return reasons.size() < most_explained; }

  void explain(const std::string& place, const std::string& fault) { reasons.push_back(place + ": " + fault); }

  void write(const std::string& file, std::size_t good_rows, Notes& notes) const;
};

}  // namespace ifvs::io
