"""The variables and functions of a program, and who may touch which of them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from scalars import INT, Scalar


@dataclass(eq=False)
class Variable:
    name: str
    element: "Scalar | Pointer"
    dimensions: tuple[int, ...] = ()
    is_const: bool = False
    is_static: bool = False
    # Only its loop changes a counter, which is why every loop ends.
    is_counter: bool = False
    # A pointer's target is never shadowed, so that its address can always be written down.
    is_pointed_to: bool = False
    known_range: tuple[float, float] | None = None

    @property
    def row_length(self) -> int:
        return self.dimensions[-1] if self.dimensions else 1

    def type_name(self, is_const: bool) -> str:
        """The type of one element."""
        if isinstance(self.element, Scalar):
            return ("const " if is_const else "") + self.element.name
        pointee = self.element.target.type_name(self.element.to_const)
        return pointee + (" *const" if is_const else " *")


@dataclass(frozen=True)
class Pointer:
    """All its life a pointer stays in one variable, between two offsets into one of its rows.

    That makes aliasing and bounds known without running the program.
    """
    target: Variable
    low: int
    high: int
    to_const: bool


# Printing counts as a write to this, which keeps the output in a defined order.
OUTPUT = Variable("stdout", INT, is_static=True)


@dataclass(frozen=True)
class Effects:
    reads: frozenset[Variable] = frozenset()
    writes: frozenset[Variable] = frozenset()

    def __or__(self, other: "Effects") -> "Effects":
        return Effects(self.reads | other.reads, self.writes | other.writes)

    def touches(self, variable: Variable) -> bool:
        return variable in self.reads or variable in self.writes

    def on_statics(self) -> "Effects":
        return Effects(frozenset(variable for variable in self.reads if variable.is_static),
                       frozenset(variable for variable in self.writes if variable.is_static))


@dataclass(frozen=True)
class Limits:
    """What an expression may do if evaluation order is not to matter."""
    depth: int
    unreadable: frozenset[Variable] = frozenset()
    unwritable: frozenset[Variable] = frozenset()
    is_constant: bool = False

    def deeper(self) -> "Limits":
        return replace(self, depth=self.depth - 1)

    def beside(self, sibling: Effects) -> "Limits":
        """The limits on an operand that is unsequenced relative to `sibling`."""
        return replace(self, unreadable=self.unreadable | sibling.writes,
                       unwritable=self.unwritable | sibling.reads | sibling.writes)

    def preserving(self, variable: Variable) -> "Limits":
        return replace(self, unwritable=self.unwritable | {variable})

    def may_read(self, variable: Variable) -> bool:
        return not self.is_constant and variable not in self.unreadable

    def may_write(self, variable: Variable) -> bool:
        return not (self.is_constant or variable.is_const or variable.is_counter
                    or variable in self.unwritable)

    def allow(self, effects: Effects) -> bool:
        return not (self.is_constant or effects.reads & self.unreadable
                    or effects.writes & self.unwritable)


@dataclass(frozen=True)
class Function:
    name: str
    result: Scalar | None
    parameters: list[Variable]
    effects: Effects
    cost: int


class Symbols:
    """The scopes around the point being generated, and a tally of the current function."""

    def __init__(self) -> None:
        self.scopes: list[dict[str, Variable]] = [{}]
        self.functions: list[Function] = []
        self.hidden_name: str | None = None
        self.names_made = 0
        self.effects = Effects()
        # An upper bound on the statements run, and on how often the current one is.
        self.cost = 0
        self.repetitions = 1

    def fresh_name(self, stem: str) -> str:
        self.names_made += 1
        return f"{stem}{self.names_made}"

    def declare(self, variable: Variable) -> None:
        self.scopes[-1][variable.name] = variable

    def visible(self) -> list[Variable]:
        return list({name: variable for scope in self.scopes for name, variable in scope.items()
                     if name != self.hidden_name}.values())

    def shadowable_names(self) -> list[str]:
        return [variable.name for variable in self.visible()
                if variable.name not in self.scopes[-1] and not variable.is_pointed_to]

    def record(self, effects: Effects) -> Effects:
        self.effects |= effects
        return effects

    def record_read(self, variable: Variable) -> Effects:
        return self.record(Effects(reads=frozenset({variable})))

    def record_write(self, variable: Variable) -> Effects:
        return self.record(Effects(writes=frozenset({variable})))

    @contextmanager
    def scope(self, repetitions: int = 1) -> Iterator[None]:
        self.scopes.append({})
        self.repetitions *= repetitions
        yield
        self.repetitions //= repetitions
        self.scopes.pop()

    @contextmanager
    def hiding(self, name: str) -> Iterator[None]:
        self.hidden_name = name
        yield
        self.hidden_name = None
