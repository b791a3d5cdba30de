// What this build is.
#pragma once

#include <string_view>

namespace ifvs {

// Such as "0.1.0".
[[nodiscard]] std::string_view version();

// The instructions chosen for this CPU, such as "AVX2". It is "portable" in a build without Highway, or when the
// environment variable IFVS_PORTABLE is set. Results never depend on it.
[[nodiscard]] std::string_view vector_path();

// Of the HiGHS that searches use, such as "1.15.1"; asking loads it. It is empty if there is none. Answers are then
// still right, but fewer are proved optimal.
[[nodiscard]] std::string_view highs_version();

// For a message about an answer that is not proved, if there is none.
inline constexpr std::string_view highs_is_missing =
    "HiGHS is missing, and a search proves much less without it; docs/library.md says where it is looked for";

}  // namespace ifvs
