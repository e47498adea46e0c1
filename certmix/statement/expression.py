"""Expressions, read by `ast` against a whitelist and never executed."""

import ast
import difflib
import keyword
import re
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from certmix.exact.errors import InputError
from certmix.exact.field import bits, ratio
from certmix.exact.polynomial import ONE, Polynomial
from certmix.exact.text import parse_rational, quote

from .model import ANY_COLUMN, ANY_ROW, Origin, Ratio, Relation, Sense, payoff, regret

MAX_LENGTH = 4000
MAX_NESTING = 100
MAX_POWER = 16
MAX_TERMS = 2000
MAX_BITS = 6000
MAX_DEPTH = 200  # of evaluation, through the definitions too
MAX_WORK = 500_000  # products of two terms, in a whole statement

_COMPARISONS: dict[type, tuple[str, int, Sense]] = {
    ast.GtE: (">=", 1, ">="),
    ast.Gt: (">", 1, ">"),
    ast.LtE: ("<=", -1, ">="),
    ast.Lt: ("<", -1, ">"),
    ast.Eq: ("==", 1, "=="),
}
# Inside the text of a guarantee these stand for x' and y'. Users' names start with a letter.
_PRIMED = {"_x": ANY_ROW, "_y": ANY_COLUMN}


def parse(text: str) -> ast.stmt:
    """One expression or assignment. A number's node holds its text, so decimals stay exact."""
    if len(text) > MAX_LENGTH:
        raise InputError(f"the expression is past the limit of {MAX_LENGTH} characters")
    source = " ".join(text.replace("^", "**").split())
    if stray := re.search(r"[^\w +\-*/().,<>=]", source):
        raise InputError(f"the character {quote(stray[0])} has no meaning in {quote(text)}")
    if reserved := next(filter(keyword.iskeyword, re.findall(r"\w+", source)), None):
        raise InputError(f"{quote(reserved)} is a reserved word and cannot stand in {quote(text)}")
    try:
        with warnings.catch_warnings(action="error"):
            (statement,) = ast.parse(source).body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        reason = getattr(error, "msg", "it is empty or nested too deeply").split(";")[0]
        raise InputError(f"cannot read {quote(text)}: {reason}") from None
    level, encoded = [statement], source.encode()
    for _ in range(MAX_NESTING):
        level = [child for node in level for child in ast.iter_child_nodes(node)]  # type: ignore[misc]
        for node in level:
            if isinstance(node, ast.Constant):
                node.value = encoded[node.col_offset : node.end_col_offset].decode()
    if level:
        raise InputError(f"the expression is past the limit of {MAX_NESTING} levels of nesting")
    return statement


def parse_expression(text: str) -> ast.expr:
    if not isinstance(statement := parse(text), ast.Expr):
        raise InputError(f"{quote(text)} is not an expression; equality is written ==")
    return statement.value


def unparse(node: ast.AST) -> str:
    text = ast.unparse(node).replace("'", "").replace(" ** ", "^").replace(" * ", "*")
    return re.sub(r"\b_[xy]\b", lambda match: _PRIMED[match[0]], text.replace(" / ", "/"))


def suggest(word: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(word, list(known), n=1, cutoff=0)
    return f"; did you mean {quote(close[0])}?" if close and _near(word, close[0]) else ""


def _near(a: str, b: str) -> bool:
    return len(set(a.lower()) ^ set(b.lower())) <= 2 and bool(set(a.lower()) & set(b.lower()))


@dataclass
class Meter:
    """Shared by all the scopes of one statement."""

    depth: int = 0
    work: int = 0

    def products(self, *pairs: tuple[Polynomial, Polynomial]) -> list[Polynomial]:
        self.work += sum(len(p.terms) * len(q.terms) for p, q in pairs)
        if self.work > MAX_WORK:
            raise InputError(f"the expressions are past the limit of {MAX_WORK} products of terms")
        return [p * q for p, q in pairs]


@dataclass
class Scope:
    """The names that have a meaning at one place of a statement."""

    rows: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    values: dict[str, Polynomial] = field(default_factory=dict)
    definitions: dict[str, ast.expr] = field(default_factory=dict)
    meter: Meter = field(default_factory=Meter)
    # Set only within the weight of a blend.
    on_divisor: Callable[[Polynomial, str], None] | None = None
    on_sqrt: Callable[[Ratio, str], Ratio] | None = None
    _defined: dict[str, Ratio | None] = field(default_factory=dict, init=False)

    def polynomial(self, node: ast.expr) -> Polynomial:
        top, bottom = self.evaluate(node)
        return top * ratio(1, bottom.constant)

    def relations(self, text: str, origin: Origin, source: str = "") -> list[Relation]:
        """One relation for each link of a chain of comparisons."""
        node = parse_expression(text)
        if not isinstance(node, ast.Compare) or any(type(o) not in _COMPARISONS for o in node.ops):
            raise InputError(f"{quote(text)} is not a comparison with <=, <, ==, > or >=")
        sides, found = [node.left, *node.comparators], []
        for left, operator, right in zip(sides, node.ops, sides[1:], strict=False):
            symbol, direction, sense = _COMPARISONS[type(operator)]
            difference = (self.polynomial(left) - self.polynomial(right)) * direction
            words = f"{unparse(left)} {symbol} {unparse(right)}"
            found.append(Relation(difference, sense, words, origin, source))
        return found

    def evaluate(self, node: ast.expr) -> Ratio:
        self.meter.depth += 1
        try:
            if self.meter.depth > MAX_DEPTH:
                raise InputError(f"definitions are nested past the limit of {MAX_DEPTH} levels")
            return self._evaluate(node)
        finally:
            self.meter.depth -= 1

    def _evaluate(self, node: ast.expr) -> Ratio:
        match node:
            case ast.Constant(value=str(digits)):
                return _bounded(Polynomial.of(parse_rational(digits)), ONE)
            case ast.Name(id=name):
                return self._name(name)
            case ast.UnaryOp(op=ast.UAdd() | ast.USub()):
                top, bottom = self.evaluate(node.operand)
                return (-top if isinstance(node.op, ast.USub) else top), bottom
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow()):
                return self._arithmetic(node)
            case ast.Call(func=ast.Name(id="sqrt"), args=[inside], keywords=[]) if self.on_sqrt:
                return self.on_sqrt(self.evaluate(inside), unparse(inside))
            case ast.Call(func=ast.Name(id="fR" | "fC" | "R" | "C" as name), keywords=[]):
                return self._entry(name, node), ONE
        raise InputError(
            f"{quote(unparse(node))} is not allowed: use numbers, names, + - * / ^, and fR, fC, "
            "R or C of a row and a column strategy (sqrt only in the weight of a blend)"
        )

    def _entry(self, function: str, call: ast.Call) -> Polynomial:
        names = [unparse(argument) for argument in call.args]
        if len(names) != 2:
            raise InputError(f"{quote(unparse(call))} needs a row and a column strategy")
        row, column = names
        if row in self.columns and column in self.rows:
            raise InputError(
                f"{quote(unparse(call))} has row and column swapped: "
                f"write {function}({column}, {row})"
            )
        for name, side, known in ((row, "row", self.rows), (column, "column", self.columns)):
            if name not in known:
                hint = f"the {side} strategies are: {', '.join(known) or 'none yet'}"
                raise InputError(
                    f"{quote(name)} is not a {side} strategy in {unparse(call)}; {hint}"
                )
        if function in ("R", "C"):
            return payoff(function, row, column)
        return Polynomial.unknown(regret(function[1], row, column))

    def _name(self, name: str) -> Ratio:
        if name in self.values:
            return self.values[name], ONE
        if name in self.rows + self.columns:
            raise InputError(f"{quote(name)} is a strategy, not a number")
        if name not in self.definitions:
            hint = suggest(name, [*self.values, *self.definitions])
            raise InputError(f"unknown name {quote(name)}{hint}")
        if name not in self._defined:
            self._defined[name] = None
            try:
                self._defined[name] = self.evaluate(self.definitions[name])
            except InputError as error:
                del self._defined[name]
                inner = str(error)
                raise InputError(
                    f"in let.{name}: " * (not inner.startswith("in let.")) + inner
                ) from None
        if (value := self._defined[name]) is None:
            raise InputError(f"{quote(name)} is defined in terms of itself")
        return value

    def _arithmetic(self, node: ast.BinOp) -> Ratio:
        (a, b), (c, d) = self.evaluate(node.left), self.evaluate(node.right)
        times = self.meter.products
        if isinstance(node.op, ast.Pow):
            power = c.constant
            if c.degree or d.degree or power not in range(MAX_POWER + 1):
                raise InputError(
                    f"the exponent {quote(unparse(node.right))} must be a whole number "
                    f"from 0 to the limit of {MAX_POWER}"
                )
            result = ONE, ONE
            for _ in range(range(MAX_POWER + 1).index(power)):  # type: ignore[arg-type]
                result = _bounded(*times((result[0], a), (result[1], b)))
            return result
        if isinstance(node.op, ast.Mult):
            return _bounded(*times((a, c), (b, d)))
        if not isinstance(node.op, ast.Div):
            left, right, bottom = times((a, d), (c, b), (b, d))
            return _bounded(left + right if isinstance(node.op, ast.Add) else left - right, bottom)
        if not c.terms:
            raise InputError(f"{quote(unparse(node))} divides by zero")
        if c.degree or d.degree:
            if self.on_divisor is None:
                raise InputError(
                    f"the divisor {quote(unparse(node.right))} is not a constant; "
                    "multiply both sides by it"
                )
            self.on_divisor(c, unparse(node.right))
        return _bounded(*times((a, d), (b, c)))


def _bounded(top: Polynomial, bottom: Polynomial) -> Ratio:
    """Fold a constant denominator into the numerator, and hold both to the limits."""
    if not bottom.degree:
        top, bottom = top * ratio(1, bottom.constant), ONE
    for part in (top, bottom):
        if len(part.terms) > MAX_TERMS:
            raise InputError(f"the expression is past the limit of {MAX_TERMS} terms")
        for c in part.terms.values():
            if bits(c) > MAX_BITS:
                raise InputError(f"a number is past the limit of {MAX_BITS} bits")
    return top, bottom
