// What the page's script draws from, as JSON. Every number that a reader sees is written here, exactly, as a string;
// the script's own numbers serve only to place things.
#pragma once

#include <string>

#include "report/report_data.hpp"

namespace ifvs::report {

// At most 4.3 MB, whatever the input.
[[nodiscard]] std::string page_data(const ReportData& data);

}  // namespace ifvs::report
