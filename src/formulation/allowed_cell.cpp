#include "formulation/allowed_cell.hpp"

#include <algorithm>
#include <ifvs/error.hpp>

#include "base/printable.hpp"

namespace ifvs {
namespace {

template <class Visit>
void for_each_part(std::string_view text, std::string_view separators, const Visit& visit) {
  for (std::size_t end = 0; !text.empty(); text.remove_prefix(std::min(end + 1, text.size()))) {
    end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view part = without_padding(text.substr(0, end)); !part.empty()) visit(part);
  }
}

std::string_view inside(std::string_view text, std::string_view opening, std::string_view closing) {
  const std::size_t kind = text.size() < 2 ? std::string_view::npos : opening.find(text.front());
  return kind != std::string_view::npos && text.back() == closing[kind] ? text.substr(1, text.size() - 2) : text;
}

// Nothing if it has a colon, and no number after that.
std::optional<NamedPlace> parse_place(std::string_view text, const NameTable& known, DecimalMark mark) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string_view::npos || known.find(text)) return NamedPlace{std::string(text)};
  const Value cost = parse_amount(without_padding(text.substr(colon + 1)), mark);
  if (!cost || cost.rounded || colon == 0) return std::nullopt;
  return NamedPlace{std::string(without_padding(text.substr(0, colon))), cost.amount};
}

// Only a known name, or a decimal mark, keeps a comma from parting two places.
bool is_one_place(std::string_view text, const NameTable& known, DecimalMark mark) {
  if (text.find(',') == std::string_view::npos || known.find(text)) return true;
  const std::optional<NamedPlace> place = parse_place(text, known, mark);
  const bool is_in_cost = text.rfind(':') < text.rfind(',');
  return place && (known.find(place->name) || place->name.find(',') == std::string::npos) &&
         (!is_in_cost || mark == DecimalMark::comma);
}

}  // namespace

std::string_view without_padding(std::string_view text) {
  constexpr std::string_view padding = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

std::optional<std::vector<NamedPlace>> parse_allowed(std::string_view cell, const NameTable& known, DecimalMark mark) {
  cell = without_padding(cell);
  if (cell.empty()) return std::nullopt;
  if (known.find(cell)) return std::vector{NamedPlace{std::string(cell)}};
  if (is_missing(cell) || is_spreadsheet_error(cell))
    throw InvalidInput("allows " + in_quotes(cell) + ", which is no resource; an empty cell allows all, and [] none");
  const std::string_view list = inside(cell, "[", "]");
  std::vector<NamedPlace> places;
  const auto add = [&](std::string_view text) {
    const std::optional<NamedPlace> place = parse_place(list == cell ? text : inside(text, "\"'", "\"'"), known, mark);
    if (!place)
      throw InvalidInput("allows " + in_quotes(text) +
                         ", but a colon must be followed by a cost, unless it is in the name of a listed resource");
    places.push_back(*place);
  };
  for_each_part(list, ";|\n", [&](std::string_view part) {
    if (is_one_place(part, known, mark)) return add(part);
    for_each_part(part, ",", add);
  });
  return places;
}

}  // namespace ifvs
