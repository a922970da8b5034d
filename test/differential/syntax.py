"""Expression text, with only the parentheses that C's precedence requires."""

from dataclasses import dataclass, replace
from enum import IntEnum

from symbols import Effects

Level = IntEnum("Level", "COMMA ASSIGNMENT CONDITIONAL OR AND BIT_OR BIT_XOR BIT_AND EQUALITY "
                         "RELATIONAL SHIFT ADDITIVE MULTIPLICATIVE CAST UNARY POSTFIX")

BINARY_LEVELS = {
    ",": Level.COMMA, "||": Level.OR, "&&": Level.AND,
    "|": Level.BIT_OR, "^": Level.BIT_XOR, "&": Level.BIT_AND,
    "==": Level.EQUALITY, "!=": Level.EQUALITY,
    "<": Level.RELATIONAL, ">": Level.RELATIONAL, "<=": Level.RELATIONAL, ">=": Level.RELATIONAL,
    "<<": Level.SHIFT, ">>": Level.SHIFT, "+": Level.ADDITIVE, "-": Level.ADDITIVE,
    "*": Level.MULTIPLICATIVE, "/": Level.MULTIPLICATIVE, "%": Level.MULTIPLICATIVE,
}


@dataclass(frozen=True)
class Code:
    text: str
    level: Level = Level.POSTFIX
    effects: Effects = Effects()

    def at(self, level: int) -> str:
        """The text for a position where the grammar wants `level` or tighter."""
        return self.text if self.level >= level else f"({self.text})"

    def having(self, effects: Effects) -> "Code":
        return replace(self, effects=self.effects | effects)


def binary(left: Code, operator: str, right: Code) -> Code:
    level = BINARY_LEVELS[operator]
    separator = ", " if operator == "," else f" {operator} "
    return Code(left.at(level) + separator + right.at(level + 1), level,
                left.effects | right.effects)


def assignment(target: Code, operator: str, source: Code) -> Code:
    return Code(f"{target.at(Level.UNARY)} {operator} {source.at(Level.ASSIGNMENT)}",
                Level.ASSIGNMENT, target.effects | source.effects)


def conditional(test: Code, if_true: Code, if_false: Code) -> Code:
    return Code(f"{test.at(Level.OR)} ? {if_true.text} : {if_false.at(Level.CONDITIONAL)}",
                Level.CONDITIONAL, test.effects | if_true.effects | if_false.effects)


def prefix(operator: str, operand: Code) -> Code:
    text = operand.at(Level.UNARY if operator in ("++", "--", "sizeof") else Level.CAST)
    would_join = operator == "sizeof" or (operator in "+-" and text.startswith(operator))
    return Code(operator + (" " if would_join else "") + text, Level.UNARY, operand.effects)


def postfix(operand: Code, operator: str) -> Code:
    return Code(operand.at(Level.POSTFIX) + operator, Level.POSTFIX, operand.effects)


def cast(type_name: str, operand: Code) -> Code:
    return Code(f"({type_name}){operand.at(Level.CAST)}", Level.CAST, operand.effects)


def subscript(base: Code, index: Code) -> Code:
    return postfix(base, f"[{index.text}]").having(index.effects)


def call(name: str, arguments: list[Code]) -> Code:
    code = Code(f"{name}({', '.join(argument.at(Level.ASSIGNMENT) for argument in arguments)})")
    for argument in arguments:
        code = code.having(argument.effects)
    return code
