#include "formulation/match.hpp"

#include <ifvs/error.hpp>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "formulation/limit_lines.hpp"
#include "values/number.hpp"
#include "values/time.hpp"

namespace ifvs {

MatchedCell::MatchedCell(std::string_view cell) : text(cell), value(parse_number(cell, DecimalMark::point)) {
  if (!value && !needs_date_order(cell)) value = parse_time(cell, DateOrder::ymd);
  if (value.kind == ValueKind::date) value.kind = ValueKind::local_time;
  if (is_infinite(cell)) value = {.amount = unlimited};
  if (!value && is_missing(cell) && !same_word(cell, "none"))
    text = {};  // "none" is a word among others, such as "gas"
}

bool passes(const Match& match, const MatchedCell& row, const MatchedCell& resource) {
  if (row.text.empty()) return true;
  if (resource.text.empty()) return match.relation == Relation::unequal;
  if (row.value && resource.value && row.value.kind == resource.value.kind)
    return holds(match.relation, row.value.amount <=> resource.value.amount);
  if (orders(match.relation) && (row.value || resource.value)) {
    throw InvalidInput("has " + in_quotes(row.text) + ", which " + in_quotes(match.text) +
                       " cannot compare with a resource's " + in_quotes(resource.text));
  }
  return holds(match.relation, row.text <=> resource.text);
}

}  // namespace ifvs
