// The files of assets/, which the build puts into the library. Markup has {{slots}} for fill().
#pragma once

#include <string_view>

namespace ifvs::report::assets {

extern const std::string_view figure;
extern const std::string_view page;
extern const std::string_view tangle_page;
extern const std::string_view resource_page;
extern const std::string_view chart_style;
extern const std::string_view page_style;
extern const std::string_view script;
extern const std::string_view script_hash;  // SHA-256 in base 64, by which the page's policy admits this script alone

}  // namespace ifvs::report::assets
