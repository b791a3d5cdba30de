#include "values/offset.hpp"

#include <array>
#include <cstddef>

#include "values/clock.hpp"

namespace ifvs {
namespace {

constexpr int max_offset = 16 * seconds_per_hour;  // no place has ever been further from UTC

struct Abbreviations {
  int minutes;
  std::string_view names;
};

constexpr auto zone_abbreviations = std::to_array<Abbreviations>({
    {-600, "HST"},
    {-540, "AKST HDT"},
    {-480, "PST AKDT"},
    {-420, "MST PDT"},
    {-360, "MDT"},
    {-300, "EST"},
    {-240, "EDT"},
    {-210, "NST"},
    {-180, "ADT BRT"},
    {-150, "NDT"},
    {0, "WET"},
    {60, "CET WEST WAT MET MEZ"},
    {120, "CEST EET CAT SAST MEST MESZ"},
    {180, "EEST EAT MSK IDT"},
    {300, "PKT"},
    {420, "WIB"},
    {480, "AWST HKT SGT WITA"},
    {540, "JST KST WIT"},
    {570, "ACST"},
    {600, "AEST"},
    {630, "ACDT"},
    {660, "AEDT"},
    {720, "NZST"},
    {780, "NZDT"},
});

// Each is used in several parts of the world, or for both summer and winter.
constexpr std::string_view ambiguous_abbreviations = "CST CDT IST BST AST GST SST AMT ECT ET CT MT PT";

// +2, +02, +530, +0530, +05:30 or +00:53:28
std::optional<Offset> take_signed(TextCursor& in) {
  TextCursor ahead = in;
  const bool west = ahead.take_minus();
  if (!west && !ahead.take('+')) return std::nullopt;

  std::optional<int> hours = ahead.take_int(1, 2);
  std::optional<int> minutes = 0;
  std::optional<int> seconds = 0;
  if (hours) {
    if (ahead.take(':')) minutes = ahead.take_int(2, 2);
    if (ahead.take(':')) seconds = ahead.take_int(2, 2);
  } else if (const auto packed = ahead.take_int(3, 4)) {
    hours = *packed / 100;
    minutes = *packed % 100;
  }
  if (!hours || !minutes || !seconds) return std::nullopt;

  in = ahead;
  const int total = *hours * seconds_per_hour + *minutes * seconds_per_minute + *seconds;
  if (*minutes >= 60 || *seconds >= 60 || total > max_offset)
    return Offset{.fault = "has an impossible offset from UTC"};
  return Offset{.seconds = west ? -total : total};
}

// A name after an offset adds nothing to it: CET, (Central European Time), [Europe/Paris], or from Go "+03".
void skip_zone_name(TextCursor& in, const Offset& offset) {
  TextCursor ahead = in;
  const bool spaced = ahead.take_spaces();
  if (ahead.peek() == '(' || ahead.peek() == '[') {
    const std::size_t close = ahead.rest().find(ahead.peek() == '(' ? ')' : ']');
    if (close == std::string_view::npos) return;
    ahead.take_bytes(close + 1);
  } else if (const auto again = take_signed(ahead)) {
    if (!spaced || !again->fault.empty() || again->seconds != offset.seconds) return;
  } else {
    const std::string_view name = ahead.take_letters();
    if (name.size() < 3 || name.size() > 4 || !(name.ends_with('T') || is_one_of(name, "UTC MSK WIB WITA"))) return;
  }
  in = ahead;
}

std::optional<Offset> take_abbreviation(TextCursor& in) {
  const std::string_view letters = TextCursor(in).take_letters();
  for (const auto& [minutes, names] : zone_abbreviations) {
    if (in.take_word(names)) return Offset{.seconds = minutes * seconds_per_minute, .letters = letters};
  }
  if (in.take_word(ambiguous_abbreviations)) return Offset{.fault = ambiguous_zone, .letters = letters};
  TextCursor ahead = in;
  ahead.take('[');
  if (!ahead.take_letters().empty() && ahead.take('/') && is_letter(ahead.peek())) {
    return Offset{.fault = "names a zone without its offset; write the offset, or use --timezone instead"};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Offset> take_offset(TextCursor& in) {
  if (!is_letter(in.peek())) return take_signed(in);
  if (in.take_word("Z")) return Offset{};
  if (!in.take_word("UTC GMT UT")) return std::nullopt;
  TextCursor ahead = in;
  ahead.take_spaces();
  const auto offset = take_signed(ahead);
  if (offset) in = ahead;
  return offset.value_or(Offset{});
}

std::optional<Offset> take_zone(TextCursor& in) {
  if (const auto offset = take_offset(in)) {
    skip_zone_name(in, *offset);
    return offset;
  }
  if (in.take_any({"(UTC)", "(GMT)", "[UTC]"})) return Offset{};
  return is_letter(in.peek()) || in.peek() == '[' ? take_abbreviation(in) : std::nullopt;
}

}  // namespace ifvs
