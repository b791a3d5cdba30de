// Decimal and floating-point weights as whole units. A float stands for its shortest decimal spelling, which is what
// the program would read from a file.
#include "model/weights.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <type_traits>

#include "arrays.hpp"
#include "gil.hpp"
#include "module.hpp"

namespace ifvs::python {
namespace {

// Of a value that is finite and not negative.
template <class Float>
Decimal shortest_decimal(Float value) {
  if (value == 0) return {};
  std::array<char, 32> text{};  // such as 1.25e+02
  const char* const end =
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific).ptr;
  const char* next = text.data();
  std::int64_t mantissa = 0;
  int digits = 0;
  for (; next != end && *next != 'e'; ++next) {
    if (*next == '.') continue;
    mantissa = mantissa * 10 + (*next - '0');
    ++digits;
  }
  int exponent = 0;
  std::from_chars(std::min(next + (next[1] == '+' ? 2 : 1), end), end, exponent);
  return {.mantissa = mantissa, .exponent = exponent - digits + 1};
}

// Most columns have a few decimal places throughout, and need not be printed: no two decimals of 15 digits read as the
// same double, so one that reads back is the shortest.
template <class Float>
class Speller {
 public:
  Decimal spell(Float value) {
    if (const double scaled = value * scale_; std::is_same_v<Float, double> && scaled < 1e15) {
      const auto units = static_cast<std::int64_t>(scaled + 0.5);  // NOLINT(bugprone-incorrect-roundings): not negative
      if (static_cast<double>(units) / scale_ == value) return {.mantissa = units, .exponent = exponent_};
    }
    const Decimal decimal = shortest_decimal(value);
    for (; exponent_ > std::max(decimal.exponent, -15); --exponent_) scale_ *= 10;
    return decimal;
  }

 private:
  int exponent_ = 0;
  double scale_ = 1;  // 10^-exponent_
};

nb::tuple to_tuple(Weights weights) {
  const Decimal bound = weights.error_bound.value_or(Decimal{});
  return nb::make_tuple(weights.wide.empty() ? to_array(std::move(weights.narrow)) : to_array(std::move(weights.wide)),
                        weights.exponent, to_int(bound.mantissa), bound.exponent);
}

template <class Float>
nb::tuple float_weights(const Input<Float>& values) {
  return to_tuple([&] {
    const WithoutGil released;
    const Column<Float> value = column_of<Float>(values);
    const std::size_t count = values.size();
    DecimalColumn decimals;
    decimals.reserve(count);
    Speller<Float> speller;
    for (std::size_t i = 0; i < count; ++i) decimals.push_back(speller.spell(value[i]));
    return to_weights(std::move(decimals), 0);
  }());
}

nb::tuple decimal_weights(const WideInput& mantissas, const Input<int>& exponents, std::size_t rounded) {
  const std::vector<int> exponent = copy_of<int>(exponents);
  DecimalColumn decimals;
  for (const Sum mantissa : copy_of<Sum>(mantissas)) decimals.push_back({mantissa, exponent.at(decimals.size())});
  return to_tuple(to_weights(std::move(decimals), rounded));
}

}  // namespace

void bind_weights(nb::module_& module) {
  module.def("float_weights", float_weights<double>, nb::arg().noconvert());
  module.def("float_weights", float_weights<float>, nb::arg().noconvert());
  module.def("decimal_weights", decimal_weights);
}

}  // namespace ifvs::python
