// Arrays and 128-bit integers between Python and the library. NumPy has no such integer, so an array of them has two
// columns: the low and the high 64 bits.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <span>
#include <utility>
#include <vector>

namespace ifvs::python {

namespace nb = nanobind;

static_assert(std::endian::native == std::endian::little && sizeof(std::size_t) == sizeof(std::int64_t));

// Borrowed from Python, with any stride.
template <class T>
using Input = nb::ndarray<const T, nb::ndim<1>, nb::device::cpu>;
using WideInput = nb::ndarray<const std::int64_t, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

// Weights: one column or two.
using Units = nb::ndarray<const std::int64_t, nb::device::cpu>;

using Integers = nb::ndarray<nb::numpy, std::int64_t>;

template <class T, class Array>
Column<T> column_of(const Array& array) {
  return Column(reinterpret_cast<const T*>(array.data()),
                array.stride(0) * static_cast<std::int64_t>(array.itemsize()));
}

template <class T, class Array>
std::vector<T> copy_of(const Array& array) {
  const Column<T> column = column_of<T>(array);
  std::vector<T> values(array.shape(0));
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = column[i];
  return values;
}

// A field of each record, as an array that `owner` keeps alive.
template <class Record, class Field>
Integers field_of(std::vector<Record>& records, Field Record::*field, nb::handle owner) {
  constexpr std::int64_t stride = sizeof(Record) / sizeof(std::int64_t);
  void* const first = records.empty() ? nullptr : &(records.front().*field);
  if constexpr (sizeof(Field) == sizeof(Sum)) return Integers(first, {records.size(), 2}, owner, {stride, 1});
  return Integers(first, {records.size()}, owner, {stride});
}

// Hands the values over without a copy.
template <class T>
Integers to_array(std::vector<T> values) {
  auto* const held = new std::vector<T>(std::move(values));
  const nb::capsule owner(held, [](void* vector) noexcept { delete static_cast<std::vector<T>*>(vector); });
  if constexpr (sizeof(T) == sizeof(Sum)) return Integers(held->data(), {held->size(), 2}, owner);
  return Integers(held->data(), {held->size()}, owner);
}

template <class Number>
Integers widened(const std::vector<Number>& numbers) {
  return to_array(std::vector<std::int64_t>(numbers.begin(), numbers.end()));
}

inline nb::object to_int(Sum value) {
  return (nb::int_(static_cast<std::int64_t>(value >> 64)) << nb::int_(64)) +
         nb::int_(static_cast<std::uint64_t>(value));
}

inline std::vector<Sum> to_sums(const Units& units) {
  if (units.ndim() == 2) return copy_of<Sum>(units);
  const std::vector<Weight> narrow = copy_of<Weight>(units);
  return {narrow.begin(), narrow.end()};
}

}  // namespace ifvs::python
