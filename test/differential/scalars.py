"""C's arithmetic types on LP64, and the conversions between them."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Scalar:
    spellings: tuple[str, ...]
    rank: int
    bits: int
    low: float
    high: float
    printf_format: str

    @property
    def name(self) -> str:
        return self.spellings[0]

    @property
    def is_floating(self) -> bool:
        return self.high == math.inf

    @property
    def is_unsigned(self) -> bool:
        return self.low == 0


def signed(rank: int, bits: int, printf_format: str, *spellings: str) -> Scalar:
    return Scalar(spellings, rank, bits, -2 ** (bits - 1), 2 ** (bits - 1) - 1, printf_format)


def unsigned(rank: int, bits: int, printf_format: str, *spellings: str) -> Scalar:
    return Scalar(spellings, rank, bits, 0, 2 ** bits - 1, printf_format)


BOOL = unsigned(0, 1, "%d", "_Bool", "bool")
# Whether plain char is signed depends on the target, so its range covers both choices.
CHAR = Scalar(("char",), 1, 8, -128, 255, "%d")
SIGNED_CHAR = signed(1, 8, "%d", "signed char", "char signed")
UNSIGNED_CHAR = unsigned(1, 8, "%d", "unsigned char", "char unsigned")
SHORT = signed(2, 16, "%d", "short", "short int", "signed short", "int short signed")
UNSIGNED_SHORT = unsigned(2, 16, "%d", "unsigned short", "short unsigned int")
INT = signed(3, 32, "%d", "int", "signed", "signed int")
UNSIGNED = unsigned(3, 32, "%u", "unsigned", "unsigned int", "int unsigned")
LONG = signed(4, 64, "%ld", "long", "long int", "signed long")
UNSIGNED_LONG = unsigned(4, 64, "%lu", "unsigned long", "long unsigned int", "size_t")
LONG_LONG = signed(5, 64, "%lld", "long long", "long long int", "long signed long")
UNSIGNED_LONG_LONG = unsigned(5, 64, "%llu", "unsigned long long", "long int long unsigned")
FLOAT = Scalar(("float",), 6, 32, -math.inf, math.inf, "%a")
DOUBLE = Scalar(("double",), 7, 64, -math.inf, math.inf, "%a")

CHARACTERS = (CHAR, SIGNED_CHAR, UNSIGNED_CHAR)
NARROW_INTEGERS = (*CHARACTERS, SHORT, UNSIGNED_SHORT)
PROMOTED_INTEGERS = (INT, UNSIGNED, LONG, UNSIGNED_LONG, LONG_LONG, UNSIGNED_LONG_LONG)
SCALARS = (BOOL, *NARROW_INTEGERS, *PROMOTED_INTEGERS, FLOAT, DOUBLE)
UNSIGNED_TWIN = {INT: UNSIGNED, LONG: UNSIGNED_LONG, LONG_LONG: UNSIGNED_LONG_LONG}


def promoted(scalar: Scalar) -> Scalar:
    return INT if scalar.rank < INT.rank else scalar


def common_type(left: Scalar, right: Scalar) -> Scalar:
    """The result of the usual arithmetic conversions."""
    lower, higher = sorted((promoted(left), promoted(right)),
                           key=lambda scalar: (scalar.rank, scalar.is_unsigned))
    if higher.is_floating or higher.high >= lower.high:
        return higher
    return UNSIGNED_TWIN[higher]
