"""Walk a statement's steps and cases, and collect what holds at the end of each path."""

import ast
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count, islice, product

from certmix.exact.errors import InputError
from certmix.exact.field import bits
from certmix.exact.polynomial import ONE, Polynomial
from certmix.exact.text import quote

from . import blend
from .document import Table, expression_text, require_name
from .expression import MAX_BITS, Scope, parse_expression, suggest, unparse
from .model import ANY_COLUMN, ANY_ROW, Case, Region, Relation, Root, Statement, Step, best, regret
from .steps import KINDS, WITH_SLACK, instances, parse_step, read_objective, spell_objective

MAX_STRATEGIES = 24
MAX_CASES = 200
MAX_CASE_NESTING = 8
MAX_NAMES = 200  # of one list or table: variables, steps, regions, lets or parameters
MAX_RELATIONS = 20_000  # in all the cases together
CONSTRUCTORS = ("simple", "strong", "diagonal")
_BODY = ("name", "rows", "columns", "variables", "steps", "assume", "regions", "case")


@dataclass(frozen=True)
class _Path:
    """One way through the statement so far."""

    scope: Scope
    names: tuple[str, ...] = ()
    variables: tuple[str, ...] = ()
    program: tuple[Step | Root | Relation, ...] = ()
    relations: tuple[Relation, ...] = ()  # with x' and y' not yet filled in
    regions: Table | None = None  # the innermost table that has the key


def read_statement(
    text: str, overrides: Mapping[str, Fraction] | None = None, source: str = "statement"
) -> Statement:
    table = Table.parse(text, source)
    table.allow(*_BODY, "description", "constructor", "let", "parameters")
    table.get("description", str)
    _limit_names(table)
    constructor = table.get("constructor", str) if "constructor" in table.entries else "simple"
    if constructor not in CONSTRUCTORS:
        with table.at("constructor"):
            raise InputError(f"{quote(constructor)} is not one of {', '.join(CONSTRUCTORS)}")
    parameters = _parameters(table, overrides or {})
    scope = Scope(values={name: Polynomial.of(value) for name, value in parameters.items()})
    lets = table.table("let")
    for name, value in lets.entries.items():
        with lets.at(name):
            _require_new(name, scope)
            scope.definitions[name] = parse_expression(expression_text(value))
    paths: list[_Path] = []
    for path in _walk(table, _Path(scope)):
        paths.append(path)
        _limit_cases(len(paths), table)
    cases: list[Case] = []
    for path in paths:
        room = MAX_RELATIONS - sum(len(case.relations) for case in cases)
        cases.append(_finish(path, table, constructor, room))
    for name in lets.entries:
        if not any(name in case.definitions for case in cases):
            with lets.at(name):
                _require_meaning(scope.definitions[name], paths)
    title = table.get("name", str) or "unnamed"
    definitions = {name: unparse(node) for name, node in scope.definitions.items()}
    defaults = _parameters(table, {})
    return Statement(text, title, constructor, parameters, definitions, tuple(cases), defaults)


def _require_meaning(definition: ast.expr, paths: list[_Path]) -> None:
    """A definition must make sense in some case, if only as a weight or as an objective."""
    scopes = [
        replace(
            path.scope,
            values=path.scope.values | {name: Polynomial.unknown(name) for name in "RC"},
            on_divisor=lambda *_: None,
            on_sqrt=lambda _, text: (Polynomial.unknown(f"sqrt({text})"), ONE),
        )
        for path in paths
    ]
    for scope in scopes[1:]:
        with suppress(InputError):
            scope.evaluate(definition)
            return
    scopes[0].evaluate(definition)


def _limit_cases(number: int, table: Table) -> None:
    if number > MAX_CASES:
        raise InputError(f"{table.source}: past the limit of {MAX_CASES} cases")


def _limit_names(table: Table) -> None:
    for key in ("variables", "steps", "regions", "let", "parameters"):
        if len(table.get(key, dict if key in ("let", "parameters") else list)) > MAX_NAMES:
            with table.at(key):
                raise InputError(f"past the limit of {MAX_NAMES} entries")


def _uses_slack(table: Table, depth: int = 0) -> bool:
    if depth > MAX_CASE_NESTING:
        raise InputError(f"{table.source}: cases are past the limit of {MAX_CASE_NESTING} levels")
    found = [_uses_slack(case, depth + 1) for case in table.tables("case")]
    for place, text in table.items("steps", str):
        with table.at(place, text):
            found.append(parse_step(text)[0] in WITH_SLACK)
    return any(found)


def _parameters(table: Table, overrides: Mapping[str, Fraction]) -> dict[str, Fraction]:
    slack = _uses_slack(table)
    found = {"delta": Fraction(0)} if slack else {}
    declared = table.table("parameters")
    for name, value in declared.entries.items():
        with declared.at(name):
            require_name(name)
            found[name] = constant(expression_text(value))
    for name in overrides:
        if name not in found:
            hint = suggest(name, found) or f"; it has: {', '.join(found) or 'none'}"
            raise InputError(f"{table.source} has no parameter {quote(name)}{hint}")
    found |= overrides
    if max(map(bits, found.values()), default=0) > MAX_BITS:
        raise InputError(f"{table.source}: a parameter is past the limit of {MAX_BITS} bits")
    if slack and found["delta"] < 0:
        raise InputError(f"{table.source}: the slack delta cannot be negative")
    return found


def constant(text: str) -> Fraction:
    """The value of an expression that has no names."""
    value = Scope().polynomial(parse_expression(text)).constant
    return value if isinstance(value, Fraction) else Fraction(0)


def _require_new(name: str, scope: Scope) -> None:
    require_name(name)
    if name in (*scope.rows, *scope.columns, *scope.values, *scope.definitions):
        raise InputError(f"the name {quote(name)} is already in use")


def _declare(path: _Path, name: str, kind: str) -> _Path:
    scope = path.scope
    _require_new(name, scope)
    if kind == "variables":
        scope = replace(scope, values=scope.values | {name: Polynomial.unknown(name)})
        return replace(path, scope=scope, variables=(*path.variables, name))
    if len(getattr(scope, kind)) >= MAX_STRATEGIES:
        raise InputError(f"past the limit of {MAX_STRATEGIES} strategies for one player")
    if kind == "rows":
        return replace(path, scope=replace(scope, rows=(*scope.rows, name)))
    return replace(path, scope=replace(scope, columns=(*scope.columns, name)))


def _extend(path: _Path, items: blend.Program, note: str = "") -> _Path:
    found = [r for i in items for r in ((i,) if isinstance(i, Relation) else i.guarantees)]
    return replace(
        path,
        names=(*path.names, note) if note else path.names,
        program=(*path.program, *items),
        relations=(*path.relations, *found),
    )


def _walk(table: Table, path: _Path) -> Iterator[_Path]:
    for kind in ("rows", "columns", "variables"):
        for place, name in table.items(kind, str):
            with table.at(place):
                path = _declare(path, name, kind)
    paths = [replace(path, regions=table) if "regions" in table.entries else path]
    for place, text in table.items("steps", str):
        with table.at(place, text):
            paths = [after for before in paths for after in _take_step(before, text)]
        _limit_cases(len(paths), table)
    for path in paths:
        for place, text in table.items("assume", str):
            with table.at(place, text):
                path = _extend(path, [*path.scope.relations(text, "assumed")])
        yield from _branch(table.tables("case"), path)


def _branch(cases: list[Table], path: _Path) -> Iterator[_Path]:
    """if / elif / else. `arrivals` are the ways in which every earlier `when` has failed."""
    if not cases:
        yield path
    arrivals = [path]
    for number, case in enumerate(cases, 1):
        case.allow(*_BODY, "when")
        _limit_names(case)
        label, text = case.get("name", str) or f"case {number}", case.get("when", str)
        with case.at("when", text):
            if ("when" in case.entries) == (number == len(cases)):
                raise InputError("every case but the last has a `when`; the last takes the rest")
            tests = path.scope.relations(text, "case") if number < len(cases) else []
        for arrival in arrivals:
            yield from _walk(case, _extend(arrival, [*tests], label))
        arrivals = [
            replace(
                arrival,
                program=(*arrival.program, failure),
                relations=(*arrival.relations, _relaxed(failure)),
            )
            for arrival in arrivals
            for test in tests
            for failure in _failures(test)
        ]
        _limit_cases(len(arrivals), case)


def _failures(test: Relation) -> list[Relation]:
    """The ways in which a comparison can be false."""
    left, symbol, right = re.split(r" ([<>]=?|==) ", test.text)
    opposite = {">=": "<", ">": "<=", "<=": ">", "<": ">=", "==": "<"}[symbol]
    sense = ">=" if test.sense == ">" else ">"
    below = Relation(-test.polynomial, sense, f"{left} {opposite} {right}", "case")  # type: ignore[arg-type]
    above = Relation(test.polynomial, ">", f"{left} > {right}", "case")
    return [below, above] if test.sense == "==" else [below]


def _relaxed(relation: Relation) -> Relation:
    return replace(relation, sense=">=", text=re.sub(r" ([<>]) ", r" \1= ", relation.text))


def _take_step(path: _Path, text: str) -> list[_Path]:
    kind_name, outputs, arguments = parse_step(text)
    kind, before, text = KINDS[kind_name], path.scope, " ".join(text.split())
    inputs = [unparse(a) for a, role in zip(arguments, kind.arguments, strict=True) if role == "s"]
    for name in inputs:
        if name not in before.rows + before.columns:
            raise InputError(f"{quote(name)} is not a strategy of an earlier step")
    if len({name in before.rows for name in inputs}) > 1:
        raise InputError(f"{' and '.join(inputs)} belong to different players")
    mirrored = bool(inputs) and inputs[0] in before.columns
    row_outputs = "r~" if mirrored else "r="
    for name, side in zip(outputs, kind.outputs, strict=True):
        path = _declare(path, name, "rows" if side in row_outputs else "columns")
    step = Step(text, kind_name, tuple(outputs), tuple(inputs), (), ())
    if kind_name == "blend":
        ways = blend.outcomes(step, arguments[2], before)
        return [_extend(path, items, note) for note, items in ways]
    values = {}
    for base in kind.values:  # rho, then rho2, rho3, ...
        scope = path.scope
        taken = {*scope.rows, *scope.columns, *scope.values, *scope.definitions}
        values[base] = next(n for k in count(1) if (n := base + str(k) * (k > 1)) not in taken)
        path = _declare(path, values[base], "variables")
    objective = read_objective(arguments[0], before) if kind.arguments == "W" else (0, 0)
    scope = path.scope
    general = replace(scope, rows=(*scope.rows, ANY_ROW), columns=(*scope.columns, ANY_COLUMN))
    guarantees = []
    for template in kind.mirrored if mirrored else kind.guarantees:
        spelled = re.sub(r"W(\(.*?\))", lambda m: spell_objective(objective, m[1]), template)
        guarantees += general.relations(spelled.format(*outputs, *inputs, **values), "step", text)
    step = replace(
        step, values=tuple(values.values()), guarantees=tuple(guarantees), objective=objective
    )
    return [_extend(path, [step])]


def _regions(path: _Path, top: Table, constructor: str) -> tuple[Region, ...]:
    scope, owner = path.scope, path.regions
    regions = [] if owner else [Region(scope.rows, scope.columns)]
    for table in owner.tables("regions") if owner else ():
        table.allow("rows", "columns")
        sides = []
        for key, known in (("rows", scope.rows), ("columns", scope.columns)):
            sides.append(names := tuple(name for _, name in table.items(key, str)))
            if len(set(names)) < len(names) or not set(names) <= set(known):
                with table.at(key, next((n for n in names if n not in known), "")):
                    raise InputError(f"must be different {key} of the case: {', '.join(known)}")
        regions.append(Region(*sides))
    if not regions or not all(region.rows and region.columns for region in regions):
        raise InputError(
            f"{top.source}: there is nothing to mix; give `rows` and `columns`, or `steps`, "
            "and at least one of each in every region"
        )
    if constructor == "diagonal" and any(len(r.rows) != len(r.columns) for r in regions):
        with top.at("constructor"):
            raise InputError("the diagonal constructor needs as many rows as columns")
    return tuple(regions)


def _finish(path: _Path, top: Table, constructor: str, room: int) -> Case:
    scope, regions = path.scope, _regions(path, top, constructor)
    every = (r for g in path.relations for r in instances(g, scope.rows, scope.columns))
    stated = list(islice(every, room + 1))
    payoffs = any(isinstance(item, Step) for item in path.program) or any(
        u.startswith(("bestR(", "bestC(")) for r in stated for u in r.polynomial.unknowns
    )
    entries = list(product("RC", scope.rows, scope.columns))
    bests = list(dict.fromkeys(best(*entry) for entry in entries)) if payoffs else []
    further = list(path.variables)
    for item in path.program:
        if isinstance(item, Root):
            further.append(item.unknown)
        elif isinstance(item, Step) and item.kind == "blend":
            further += item.values
    unknowns = (*(regret(*entry) for entry in entries), *bests, *further)
    ranges = []
    for name in unknowns:
        ranges.append(Relation(Polynomial.unknown(name), ">=", f"{name} >= 0", "range"))
        ranges.append(Relation(ONE - Polynomial.unknown(name), ">=", f"{name} <= 1", "range"))
    for player, row, column in entries if payoffs else ():
        ranges += scope.relations(f"{player}({row}, {column}) >= 0", "range")
    definitions = {}
    for name in scope.definitions:
        with suppress(InputError):  # it may speak of another case's strategies
            definitions[name] = scope.polynomial(ast.Name(name))
    name, relations = ", ".join(path.names), (*ranges, *stated)
    if len(relations) > room:
        raise InputError(f"{top.source}: past the limit of {MAX_RELATIONS} relations")
    return Case(
        name,
        scope.rows,
        scope.columns,
        regions,
        unknowns,
        relations,
        path.program,
        definitions,
        path.variables,
    )
