#include "values/value.hpp"

#include "base/text_cursor.hpp"

namespace ifvs {

namespace {

constexpr std::string_view missing_words =
    R"(NA N/A #N/A <NA> NaT null (null) \N nil none unknown ongoing 0000-00-00 - -- . ?)";
constexpr std::string_view infinite_words = "inf infinity infinite unlimited ∞";

}  // namespace

bool is_missing(std::string_view cell) {
  if (cell.starts_with('+')) cell.remove_prefix(1);
  return cell.empty() || is_one_of(cell, missing_words) || is_one_of(cell, infinite_words) || same_word(cell, "NaN");
}

bool is_infinite(std::string_view cell) { return is_one_of(cell, infinite_words); }

bool is_spreadsheet_error(std::string_view cell) {
  return cell.starts_with('#') && is_one_of(cell,
                                            "#N/A #DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL! #SPILL! #CALC! #FIELD! "
                                            "#BLOCKED! #CONNECT! #UNKNOWN! #BUSY! #GETTING_DATA #ERROR!");
}

std::optional<bool> parse_pin(std::string_view cell) {
  if (is_one_of(cell, "1 1.0 true t yes y x")) return true;
  return cell.empty() || is_one_of(cell, "0 0.0 false f no n") ? std::optional(false) : std::nullopt;
}

Value unreadable(std::string_view cell, std::string_view otherwise) {
  if (cell.empty()) return {.fault = "is empty"};
  if (is_one_of(cell, missing_words)) return {.fault = "marks a missing value"};
  TextCursor in(cell);
  if (!in.take_minus()) in.take('+');
  if (same_word(in.rest(), "NaN")) return {.fault = "marks a missing or undefined value"};
  if (is_one_of(in.rest(), infinite_words)) return {.fault = "is infinite"};
  if (is_spreadsheet_error(cell)) return {.fault = "is a spreadsheet's error"};
  return {.fault = otherwise};
}

}  // namespace ifvs
