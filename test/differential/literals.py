"""Literals in every form that the lexer knows."""

from random import Random

import ranges
import syntax
from ranges import Value
from scalars import DOUBLE, FLOAT, INT, PROMOTED_INTEGERS, Scalar
from syntax import Code

INTEGER_SUFFIXES = ("", "", "", "", "", "", "u", "U", "l", "L", "ul", "Lu", "ll", "LL", "uLL",
                    "llU")
PLAIN_CHARACTERS = "abcdefxyzABCXYZ0123456789 !#%&()*+,-./:;<=>[]^_{|}~"
SIMPLE_ESCAPES = "abfnrtv\\'\"?"


def integer_type(magnitude: int, suffix: str, is_decimal: bool) -> Scalar | None:
    wants_unsigned = "u" in suffix.lower()
    for scalar in PROMOTED_INTEGERS[2 * suffix.lower().count("l"):]:
        is_allowed = scalar.is_unsigned == wants_unsigned or (scalar.is_unsigned and not is_decimal)
        if is_allowed and magnitude <= scalar.high:
            return scalar
    return None


def number(value: int) -> Value:
    """`value` in plain decimal, which gives it a signed type."""
    scalar = integer_type(abs(value), "", is_decimal=True)
    assert scalar
    digits = Code(str(abs(value)))
    return Value(syntax.prefix("-", digits) if value < 0 else digits, scalar, value, value)


def integer(random: Random) -> Value:
    # A literal's type changes at these powers of two.
    boundary = 2 ** random.choice((7, 8, 15, 16, 31, 32, 63, 64)) + random.randint(-2, 1)
    magnitude = random.choice((random.randint(0, 9), random.randint(0, 300), boundary,
                               random.getrandbits(random.randint(8, 64))))
    form = random.choice(("{}", "{}", "{}", "0{:o}", "0x{:x}", "0X{:X}"))
    suffix = random.choice(INTEGER_SUFFIXES)
    scalar = integer_type(magnitude, suffix, is_decimal=form == "{}")
    if not scalar:
        return integer(random)
    return Value(Code(form.format(magnitude) + suffix), scalar, magnitude, magnitude)


def floating(random: Random) -> Value:
    whole, fraction = random.randint(0, random.choice((3, 300))), random.randint(0, 999)
    exponent = random.randint(-4, 4)
    text = random.choice((
        f"{whole}.{fraction}", f"{whole}.", f".{fraction}", f"0{whole}.{fraction}",
        f"{whole}e{exponent}", f"{whole}.{fraction}E{exponent:+}", f"0x{whole:x}p{exponent}",
        f"0X{whole:X}.{fraction:X}P{exponent:+}", f"0x.{fraction:x}p{exponent}"))
    value = float.fromhex(text) if "x" in text.lower() else float(text)
    suffix = random.choice(("", "", "f", "F"))
    return ranges.stored(Code(text + suffix), FLOAT if suffix else DOUBLE, value, value)


def quoted_byte(random: Random) -> str:
    byte = random.randint(0, 255)
    plain = random.choice(PLAIN_CHARACTERS)
    return random.choice((plain, plain, plain, "\\" + random.choice(SIMPLE_ESCAPES),
                          f"\\{byte:03o}", f"\\x{byte:x}"))


def character(random: Random) -> Value:
    return Value(Code(f"'{quoted_byte(random)}'"), INT, -128, 255)


def string(random: Random, length: int) -> Code:
    """A string of `length` bytes before its terminator, perhaps in adjacent pieces."""
    text = ""
    if length >= 2 and random.random() < 0.1:
        text, length = "é", length - 2
    for _ in range(length):
        byte = quoted_byte(random)
        # A hex escape would swallow any digits that follow it in the same piece.
        text += byte + ('" "' if byte.startswith("\\x") or random.random() < 0.05 else "")
    return Code(f'"{text}"')


def literal(random: Random) -> Value:
    return random.choice((integer, integer, integer, integer, floating, character))(random)


def spelled_out(random: Random, value: int) -> str:
    """An integer constant expression equal to `value`, for an array size or a case label."""
    part = random.randint(2, 9)
    return random.choice((
        f"{value}", f"{value}", f"{value}", f"{value + part} - {part}",
        f"{value % part} + {value // part} * {part}", f"{part} > 1 ? {value} : 0",
        f"'{part}' - '0' + {value - part}", f"(int)sizeof(char[{part}]) + {value - part}"))
