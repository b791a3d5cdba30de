// The cells in which GFF, GTF and VCF list a row's attributes: ID=g1;Name=x or gene_id "g1"; gene_name "x";
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "base/text_cursor.hpp"

namespace ifvs::io {

// The key may be in any case.
[[nodiscard]] inline std::optional<std::string_view> find_attribute(std::string_view list, std::string_view key) {
  while (!list.empty()) {
    list.remove_prefix(std::min(list.size(), list.find_first_not_of("; ")));
    const std::string_view item = list.substr(0, list.find(';'));
    list.remove_prefix(item.size());
    const std::size_t parting = item.find_first_of("= ");
    if (parting != std::string_view::npos && same_word(item.substr(0, parting), key)) return item.substr(parting + 1);
  }
  return std::nullopt;
}

}  // namespace ifvs::io
