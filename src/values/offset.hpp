// The zone within a cell, as an offset from UTC: Z, +02, -0330, GMT+2, CEST, +0100 (CET), +01:00[Europe/Paris].
#pragma once

#include <optional>
#include <string_view>

#include "base/text_cursor.hpp"

namespace ifvs {

inline constexpr std::string_view ambiguous_zone =
    "has an ambiguous zone abbreviation; name a zone that uses it, as in --timezone America/Chicago";

struct Offset {
  int seconds = 0;             // ahead of UTC
  std::string_view fault{};    // it is a zone, but not one with a single known offset
  std::string_view letters{};  // of an abbreviation, which a known zone may give another meaning
};

// Z, UTC, +02:00 or UTC+2: the spellings that mean the same all year.
[[nodiscard]] std::optional<Offset> take_offset(TextCursor& in);

// Those, with any name that follows them, or an abbreviation such as CEST.
[[nodiscard]] std::optional<Offset> take_zone(TextCursor& in);

}  // namespace ifvs
