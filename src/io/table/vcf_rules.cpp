// Where a variant in a VCF file ends.
#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "io/table/attributes.hpp"
#include "io/table/cell.hpp"
#include "io/table/cell_reader.hpp"
#include "io/table/format_rules.hpp"

namespace ifvs::io {
namespace {

constexpr std::size_t reference_allele = 3;
constexpr std::size_t other_alleles = 4;
constexpr std::size_t variant_info = 7;
constexpr std::string_view no_length = "has an END or SVLEN that is not a number";

std::string_view take_item(std::string_view& list) {
  const std::string_view item = list.substr(0, list.find(','));
  list.remove_prefix(std::min(list.size(), item.size() + 1));
  return item;
}

// END, or else the farthest that any of its alleles reaches.
Value last_base(const Record& record, const Decimal& position) {
  const std::string info = content(record.cell(variant_info));
  const std::optional<std::string_view> partner = find_attribute(info, "CHR2");
  const bool ends_elsewhere = partner && *partner != content(record.cell(0));
  if (const std::string_view end = find_attribute(info, "END").value_or("."); end != "." && !ends_elsewhere) {
    const Value last = parse_number(end, DecimalMark::point);
    return last ? last : Value{.fault = no_length};
  }

  Value last = later_by({.amount = position}, {std::ssize(content(record.cell(reference_allele))) - 1, 0});
  std::string_view lengths = find_attribute(info, "SVLEN").value_or(".");
  const bool is_for_all = lengths.find(',') == std::string_view::npos;
  const std::string written = content(record.cell(other_alleles));
  for (std::string_view alleles = written; !alleles.empty();) {
    const std::string_view length = is_for_all ? lengths : take_item(lengths);
    // An insertion has a length too, but covers no more of the reference for it.
    if (!is_one_of(take_item(alleles).substr(0, 4), "<DEL <DUP <INV <CNV") || length == ".") continue;
    const Value reach =
        later_by(parse_number(length.substr(length.starts_with('-') ? 1 : 0), DecimalMark::point), position);
    if (!reach) return {.fault = no_length};
    if (reach.amount > last.amount) last = reach;
  }
  return last;
}

ValueInColumn variant_end(const Record& record, const Decimal& position) {
  if (is_empty_cell(record.cell(reference_allele))) return {reference_allele, {.fault = "is empty"}};
  return {variant_info, last_base(record, position)};
}

}  // namespace

constinit const FormatRules vcf_rules{.end = variant_end, .end_column = variant_info};

}  // namespace ifvs::io
