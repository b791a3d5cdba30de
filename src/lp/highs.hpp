// The part of HiGHS's C interface that is used here.
//
// The library is loaded when a search first needs it, so that other runs do not pay for it, and a program that is
// copied without it still works. docs/library.md lists the places where it is looked for.
#pragma once

#ifdef IFVS_HIGHS_LIBRARY

#include <interfaces/highs_c_api.h>

namespace ifvs::lp {

struct HighsApi {
  void* library;
  bool is_whole = true;  // does the library have all these functions?

// NOLINTBEGIN(readability-identifier-naming, bugprone-macro-parentheses): these are HiGHS's names
#define IFVS_FUNCTION(name) \
  decltype(&Highs_##name) name = reinterpret_cast<decltype(&Highs_##name)>(find("Highs_" #name))
  IFVS_FUNCTION(version);
  IFVS_FUNCTION(versionMajor);
  IFVS_FUNCTION(versionMinor);
  IFVS_FUNCTION(getSizeofHighsInt);
  IFVS_FUNCTION(create);
  IFVS_FUNCTION(destroy);
  IFVS_FUNCTION(addCols);
  IFVS_FUNCTION(addRows);
  IFVS_FUNCTION(deleteRowsByMask);
  IFVS_FUNCTION(changeColBounds);
  IFVS_FUNCTION(setBoolOptionValue);
  IFVS_FUNCTION(setIntOptionValue);
  IFVS_FUNCTION(setDoubleOptionValue);
  IFVS_FUNCTION(setStringOptionValue);
  IFVS_FUNCTION(setCallback);
  IFVS_FUNCTION(startCallback);
  IFVS_FUNCTION(run);
  IFVS_FUNCTION(getModelStatus);
  IFVS_FUNCTION(getNumRow);
  IFVS_FUNCTION(getSolution);
  IFVS_FUNCTION(getIntInfoValue);
#undef IFVS_FUNCTION
  // NOLINTEND(readability-identifier-naming, bugprone-macro-parentheses)

  [[nodiscard]] void* find(const char* name);
};

// Null if no library serves.
[[nodiscard]] const HighsApi* highs_api();

}  // namespace ifvs::lp

#endif
