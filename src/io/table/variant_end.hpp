// Where a variant in a VCF file ends.
#pragma once

#include <cstddef>

#include "io/table/scanner.hpp"
#include "values/value.hpp"

namespace ifvs::io {

// The columns of VCF that tell.
inline constexpr std::size_t reference_allele = 3;
inline constexpr std::size_t variant_info = 7;

// Its last base: END, or else the farthest that any of its alleles reaches. A fault is that of the INFO cell.
[[nodiscard]] Value variant_end(const Record& record, const Decimal& position);

}  // namespace ifvs::io
