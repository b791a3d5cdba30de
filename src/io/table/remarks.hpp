// Things worth a note that may happen on any number of lines: counted, and told once with the first such line.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

#include "io/errors.hpp"
#include "io/text/text.hpp"

namespace ifvs::io {

enum class Remark : std::uint8_t {
  overnight,
  all_day,
  same_day,
  shared_half_of_day,
  no_half_of_day,
  starts_after_open_end,
  job_step,
  partial_run,
  never_ran,
  unknown_wait,
  other_case,
  not_comparable,
  empty_group,
  currencies,
  repeated_hour,
  skipped_hour,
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
    std::size_t first_line = 0;
  };

  std::array<Tally, static_cast<std::size_t>(Remark::totals) + 1> tallies_{};
};

}  // namespace ifvs::io
