"""Weights as the whole units that the library takes, and back."""

import decimal
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, TypeAlias

import numpy as np

from ifvs import _core
from ifvs._columns import Array, Column, Integers, Kind, refuse_first
from ifvs._errors import BadValueError
from ifvs._values import read_values

Amount: TypeAlias = int | float | Decimal
Limit: TypeAlias = Amount | np.integer[Any] | np.floating[Any]
Total: TypeAlias = int | Any  # an Amount of the weights' own type, which a caller knows and a type checker does not

# The limits of a number in a file.
MAX_EXPONENT = 1000
_DIGITS = decimal.Context(prec=38, rounding=decimal.ROUND_HALF_UP, traps=[])


@dataclass(frozen=True)
class Scale:
    """What a count of units means."""

    exponent: int = 0
    number_type: type[Amount] = int
    error_bound: Decimal = Decimal(0)

    def exact(self, units: int) -> int | Decimal:
        return units if self.exponent == 0 else Decimal(f"{units}e{self.exponent}")

    def amount(self, units: int) -> Total:
        """In the type of the caller's weights."""
        exact = self.exact(units)
        return self.number_type(Decimal(exact) if self.number_type is float else exact)

    def unit(self) -> _core.WeightUnit:
        return _core.WeightUnit(self.exponent, str(self.error_bound))


COUNTS = Scale()


@dataclass(frozen=True)
class Weights:
    units: Integers  # of 64 bits, or of 128 in two columns
    scale: Scale = COUNTS


def to_wide(integers: Iterable[int]) -> Integers:
    return np.frombuffer(b"".join(n.to_bytes(16, "little", signed=True) for n in integers), np.int64).reshape(-1, 2)


def to_integers(units: Integers) -> list[int]:
    if units.ndim == 1:
        return list(units.tolist())
    return [(high << 64) + low % 2**64 for low, high in units.tolist()]


def split(number: int | Decimal) -> tuple[int, int]:
    """The mantissa and exponent, with no zeros at the end of a fraction."""
    if isinstance(number, int) or not number:
        return int(number), 0
    sign, digits, exponent = number.as_tuple()
    significant = "".join(map(str, digits)).rstrip("0")
    return (-1) ** sign * int(significant), int(exponent) + len(digits) - len(significant)


def read_weights(weight: Column | None, count: int, name: str = "weight") -> Weights:
    if weight is None:
        return Weights(np.broadcast_to(np.int64(1), count))
    values = read_values(name, weight)
    if values.kind not in (Kind.NUMBER, Kind.DURATION):
        raise BadValueError(name, 0, f"is {values.kind.value}, not a number or a duration")
    array = values.array
    refuse_first(name, array < 0, "is negative")
    number_type = _number_type(array) if values.kind == Kind.NUMBER else float
    if array.dtype == np.int64:
        return Weights(array, Scale(values.exponent, number_type))
    if number_type is Decimal and (weights := _short_decimals(array)):
        return weights
    is_c_float = array.dtype in (np.float32, np.float64)
    units, exponent, *bound = _core.float_weights(array) if is_c_float else _decimal_weights(name, array)
    error_bound = Decimal(f"{bound[0]}e{bound[1] + values.exponent}")
    return Weights(units, Scale(exponent + values.exponent, number_type, error_bound))


def _number_type(array: Array) -> type[Amount]:
    types = set(map(type, array)) if array.dtype == object else {array.dtype.type}
    if any(issubclass(each, Decimal) for each in types):
        return Decimal
    return int if all(issubclass(each, int | np.integer) for each in types) else float


def _short_decimals(array: Array) -> Weights | None:
    """A short cut for the usual amounts. An exact sum of Decimals has the finest exponent among them."""
    try:
        with decimal.localcontext(decimal.Context(prec=18, Emin=-99, Emax=99, traps=[decimal.Rounded])):
            exponent = int(sum(array, Decimal(0)).as_tuple().exponent)
            units = (array * Decimal(f"1e{-exponent}")).astype(np.int64)
    except (decimal.Rounded, TypeError):  # too many digits, or floats among them
        return None
    return Weights(units, Scale(exponent, Decimal))


def _decimal_weights(name: str, array: Array) -> tuple[Integers, int, int, int]:
    mantissas, exponents, rounded = [], [], 0
    for position, number in enumerate(array):
        exact = _spelled(name, number, position)
        kept = _DIGITS.plus(exact)
        rounded += kept != exact
        mantissa, exponent = split(kept)
        mantissas.append(mantissa)
        exponents.append(exponent)
    return _core.decimal_weights(to_wide(mantissas), np.array(exponents, np.int32), rounded)


def _spelled(name: str, number: Any, position: int) -> Decimal:
    if not isinstance(number, int | float | np.floating | Decimal):
        raise BadValueError(name, position, f"is a {type(number).__name__}; use an int, a float or a Decimal")
    exact = Decimal(number if isinstance(number, int | Decimal) else str(number))
    if exact and abs(exact.adjusted()) > MAX_EXPONENT:
        raise BadValueError(name, position, f"has an exponent beyond ±{MAX_EXPONENT}")
    return exact
