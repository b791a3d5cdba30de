#include "base/weekdays.hpp"

#include <algorithm>

#include "base/text_cursor.hpp"

namespace ifvs {
namespace {

// In English, then German, French and Spanish. Registrars write R for Thursday and U for Sunday.
constexpr auto spellings = std::to_array<std::string_view>({
    "mondays monday mon mo m montag lundi lunes",
    "tuesdays tuesday tues tue tu t dienstag di mardi martes",
    "wednesdays wednesday weds wed we w mittwoch mi mercredi miércoles",
    "thursdays thursday thurs thur thu th r h donnerstag do jeudi jueves",
    "fridays friday fri fr f freitag vendredi viernes",
    "saturdays saturday sat sa s samstag samedi sábado",
    "sundays sunday sun su u sonntag so dimanche domingo",
});
constexpr std::size_t longest_spelling = 10;

// The longest spelling that the text begins with. In MTWRFSU, capitals alone are one day each.
std::optional<std::size_t> take_one_weekday(TextCursor& in, bool letter_by_letter) {
  for (std::size_t length = letter_by_letter ? 1 : std::min(longest_spelling, in.rest().size()); length > 0; --length) {
    for (std::size_t day = 0; day < spellings.size(); ++day) {
      if (!is_one_of(in.rest().substr(0, length), spellings[day])) continue;
      in.take_bytes(length);
      in.take('.');
      return day;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Weekdays> parse_weekdays(std::string_view cell) {
  if (is_one_of(cell, "daily everyday")) return Weekdays(0b1111111);
  if (is_one_of(cell, "weekday weekdays")) return Weekdays(0b0011111);
  if (is_one_of(cell, "weekend weekends")) return Weekdays(0b1100000);
  const bool letter_by_letter = cell.size() > 2 && cell.ends_with("FSU");
  Weekdays days;
  const auto skip_free_days = [](TextCursor& in) {  // as in -T-R- and M_W_F
    while (in.take_any({"-", "_"})) continue;
    return !in.done();
  };
  for (TextCursor in(cell); skip_free_days(in);) {
    const std::optional<std::size_t> first = take_one_weekday(in, letter_by_letter);
    if (!first || days[*first]) return std::nullopt;
    days.set(*first);
    in.take_spaces();
    if (in.take_any({"-", "–"}) || in.take_word("to through")) {
      in.take_spaces();
      TextCursor ahead = in;
      const std::optional<std::size_t> last = take_one_weekday(ahead, false);
      const bool is_list = std::ranges::count(cell, '-') > 1;  // M-W-F
      for (std::size_t day = *first; last && !is_list && day != *last; day = (day + 1) % days.size()) days.set(day);
    } else if (in.take_any({",", "/", ";", "&", "+", "|"}) || in.take_word("and")) {
      in.take_spaces();
    }
  }
  return days.any() ? std::optional(days) : std::nullopt;
}

std::string abbreviate(Weekdays days) {
  std::string text;
  for (std::size_t day = 0; day < days.size(); ++day) {
    if (days[day]) text.append(text.empty() ? "" : "/").append(weekday_names[day].substr(0, 3));
  }
  return text;
}

}  // namespace ifvs
