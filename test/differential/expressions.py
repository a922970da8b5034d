"""Random arithmetic expressions."""

from random import Random

import literals
import ranges
import syntax
from guards import INTEGER_ONLY, Guards
from places import Places
from ranges import Value
from scalars import CHAR, LONG, SCALARS, UNSIGNED_LONG, Scalar
from symbols import Function, Limits, Pointer, Symbols, Variable
from syntax import Code, Level
from updates import Updates

BINARY_OPERATORS = (*"+-*" * 4, *("/", *INTEGER_ONLY) * 2, *ranges.COMPARISONS)
# Calls inside loops inside calls would otherwise take exponential time.
MOST_STATEMENTS_PER_CALL_SITE = 3000
LARGEST_OBJECT = 4096


class Expressions:
    """A method that gives None found nothing suitable within the limits."""

    def __init__(self, random: Random, symbols: Symbols) -> None:
        self.random = random
        self.symbols = symbols
        self.places = Places(random, symbols, self.value)
        self.updates = Updates(random, symbols, self.places)

    def guards(self, limits: Limits) -> Guards:
        return Guards(self.random, limits.is_constant)

    def value(self, limits: Limits) -> Value:
        if limits.depth <= 0:
            return self.leaf(limits)
        weights = {self.binary: 40, self.leaf: 12, self.unary: 8, self.cast: 6, self.logical: 4,
                   self.conditional: 5, self.comma: 2, self.updates.update: 8, self.call: 8,
                   self.size: 2, self.pointer_relation: 4, self.string_element: 1}
        make, = self.random.choices(list(weights), list(weights.values()))
        return make(limits.deeper()) or self.leaf(limits)

    def value_for(self, scalar: Scalar, limits: Limits) -> Value:
        """A value of any type that converts implicitly to `scalar`."""
        return self.guards(limits).convertible(self.value(limits), scalar)

    def leaf(self, limits: Limits) -> Value:
        variables = [(variable, variable.element) for variable in self.symbols.visible()
                     if isinstance(variable.element, Scalar)
                     and (limits.may_read(variable) or variable.is_const and variable.known_range)]
        if not variables or self.random.random() < (0.8 if limits.is_constant else 0.25):
            return literals.literal(self.random)
        variable, scalar = self.random.choice(variables)
        if variable.known_range:
            return Value(Code(variable.name), scalar, *variable.known_range)
        return ranges.any_value(self.places.load(variable, limits), scalar)

    def binary(self, limits: Limits) -> Value:
        left = self.value(limits)
        right = self.value(limits.beside(left.code.effects))
        return self.guards(limits).binary(left, self.random.choice(BINARY_OPERATORS), right)

    def unary(self, limits: Limits) -> Value:
        return self.guards(limits).unary(self.random.choice("--+~~!"), self.value(limits))

    def cast(self, limits: Limits) -> Value:
        return self.guards(limits).cast(self.value(limits))

    def condition(self, limits: Limits) -> Code:
        """Mostly a comparison, since a random number is nearly always true."""
        left = self.value(limits)
        if self.random.random() < 0.3:
            return left.code
        right = self.value(limits.deeper().beside(left.code.effects))
        return syntax.binary(left.code, self.random.choice(ranges.COMPARISONS), right.code)

    def logical(self, limits: Limits) -> Value:
        return ranges.truth_value(syntax.binary(
            self.condition(limits), self.random.choice(("&&", "||")), self.condition(limits)))

    def conditional(self, limits: Limits) -> Value:
        return ranges.conditional(self.condition(limits), self.value(limits), self.value(limits))

    def comma(self, limits: Limits) -> Value | None:
        first = self.updates.update(limits)
        if not first:
            return None
        second = self.value(limits)
        return second.written_as(syntax.binary(first.code, ",", second.code))

    def size(self, limits: Limits) -> Value:
        # An array parameter's size is a pointer's, which is worth testing too.
        operands = [self.places.by_name(variable, self.random.randint(0, 2), Limits(depth=0))
                    for variable in self.symbols.visible() if variable.dimensions]
        form = self.random.random()
        if form < 0.3:
            suffix = self.random.choice(("", "", " *", "[3]", " *[2][5]"))
            text = f"sizeof({self.random.choice(self.random.choice(SCALARS).spellings)}{suffix})"
        elif form < 0.4:
            text = "sizeof " + literals.string(self.random, self.random.randint(0, 6)).text
        elif form < 0.6 and operands:
            text = syntax.prefix("sizeof", self.random.choice(operands)).text
        else:
            text = syntax.prefix("sizeof", self.value(limits).code).text
        return Value(Code(text, Level.UNARY), UNSIGNED_LONG, 1, LARGEST_OBJECT)

    def string_element(self, limits: Limits) -> Value | None:
        if limits.is_constant:
            return None
        length = self.random.randint(0, 8)
        string = literals.string(self.random, length)
        return ranges.any_value(self.places.element_of(string, 0, length, limits), CHAR)

    def pointer_relation(self, limits: Limits) -> Value | None:
        # Pointers into different rows of one array may not be subtracted.
        targets = [variable for variable in self.symbols.visible()
                   if variable.is_pointed_to and len(variable.dimensions) <= 1]
        if limits.is_constant or not targets:
            return None
        target = self.random.choice(targets)
        up_to_end = Pointer(target, 0, target.row_length, to_const=True)
        left = self.places.address(up_to_end, limits)
        if self.random.random() < 0.2:
            null = Code(self.random.choice(("0", "NULL", "0L")))
            maybe_null = syntax.conditional(self.condition(limits), left, null)
            return ranges.truth_value(syntax.binary(maybe_null, self.random.choice(("==", "!=")),
                                                    null))
        right = self.places.address(up_to_end, limits.beside(left.effects))
        if self.random.random() < 0.4:
            return Value(syntax.binary(left, "-", right), LONG, -up_to_end.high, up_to_end.high)
        operator = self.random.choice(ranges.COMPARISONS)
        return ranges.truth_value(syntax.binary(left, operator, right))

    def call(self, limits: Limits) -> Value | None:
        functions = [function for function in self.affordable_functions() if function.result]
        if not functions:
            return None
        function = self.random.choice(functions)
        code = self.call_to(function, limits)
        return ranges.any_value(code, function.result) if code and function.result else None

    def affordable_functions(self) -> list[Function]:
        return [function for function in self.symbols.functions
                if function.cost * self.symbols.repetitions <= MOST_STATEMENTS_PER_CALL_SITE]

    def call_to(self, function: Function, limits: Limits) -> Code | None:
        if not limits.allow(function.effects):
            return None
        effects = function.effects
        arguments: list[Code] = []
        argument_limits = limits.deeper()
        for parameter in function.parameters:
            assert isinstance(parameter.element, Scalar)
            if parameter.dimensions:
                # The callee takes each array for an object that it reaches in no other way.
                arrays = [array for array in self.arrays_for(parameter, limits)
                          if not effects.touches(array)]
                if not arrays:
                    return None
                array = self.random.choice(arrays)
                record = (self.symbols.record_read if parameter.is_const
                          else self.symbols.record_write)
                effects |= record(array)
                spare = array.dimensions[0] - parameter.dimensions[0]
                argument = self.places.moved(Code(array.name), 0, spare, argument_limits)
            else:
                argument = self.value_for(parameter.element, argument_limits).code
            arguments.append(argument)
            argument_limits = argument_limits.beside(argument.effects)
        self.symbols.cost += function.cost * self.symbols.repetitions
        return syntax.call(function.name, arguments).having(self.symbols.record(effects))

    def arrays_for(self, parameter: Variable, limits: Limits) -> list[Variable]:
        may_pass = limits.may_read if parameter.is_const else limits.may_write
        return [array for array in self.symbols.visible()
                if array.element == parameter.element and array.dimensions and may_pass(array)
                and array.dimensions[1:] == parameter.dimensions[1:]
                and array.dimensions[0] >= parameter.dimensions[0]]
