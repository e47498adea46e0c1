"""Gambit's .nfg files."""

import re
from collections.abc import Sequence
from fractions import Fraction

from certmix.exact.errors import InputError
from certmix.exact.text import quote, rational_text

from .entries import (
    Entries,
    Parsed,
    line_of,
    read_entries,
    refuse_players,
    require_count,
    require_shape,
    token_place,
)

_STRING = r'"(?:[^"\\]|\\.)*+"'
_TOKEN = re.compile(rf'[\s,]*+({_STRING}|[{{}}]|[^\s,{{}}"]+)', re.S)
_OUTCOME = re.compile(
    rf"\{{\s*+{_STRING}[\s,]*+([^\s,{{}}]++)[\s,]++([^\s,{{}}]++)[\s,]*+\}}", re.S
)


class _Header:
    def __init__(self, text: str) -> None:
        self.text, self.position = text, 0

    def peek(self) -> str:
        found = _TOKEN.match(self.text, self.position)
        return found[1] if found else ""

    def take(self, pattern: str, what: str) -> str:
        found = _TOKEN.match(self.text, self.position)
        if not found or not re.fullmatch(pattern, found[1], re.S):
            there = quote(found[1]) if found else "the end of the file or an unclosed string"
            raise InputError(
                f"{line_of(self.text, found.start(1) if found else self.position)}: "
                f"expected {what}, found {there}"
            )
        self.position = found.end()
        return found[1]

    def string(self, what: str) -> str:
        return re.sub(r'\\(["\\])', r"\1", self.take('".*', what + " in quotes")[1:-1])

    def strings(self, what: str) -> list[str]:
        self.take(r"\{", "{")
        found = []
        while self.peek() != "}":
            found.append(self.string(what))
        self.take(r"\}", "}")
        return found


def read_nfg(text: str) -> Parsed:
    header = _Header(text)
    for pattern, what in (("NFG", "NFG"), ("1", "the version 1"), ("[RD]", "R or D")):
        header.take(pattern, what)
    title = header.string("a title")
    refuse_players(len(header.strings("a player's name")))
    header.take(r"\{", "{")
    labels = [header.strings("a strategy's label") for _ in "RC"] if header.peek() == "{" else []
    m, n = (
        map(len, labels)
        if labels
        else (int(header.take("[0-9]{1,12}", "a number of strategies")) for _ in "RC")
    )
    header.take(r"\}", "} after the two players' strategies")
    shape = require_shape(m, n)
    if header.peek().startswith('"'):
        header.string("a comment")
    if header.peek() == "{":
        header.take(r"\{", "{")
        payoffs = _outcomes(text, header.position, shape)
    else:
        tokens, place = (
            text[header.position :].replace(",", " ").split(),
            token_place(text, header.position),
        )
        payoffs = read_entries(tokens, place) if tokens else Entries([])
        require_count(len(tokens), shape, 2, "payoffs", place)
    rows, columns = labels or (None, None)
    return Parsed(
        shape, payoffs[0::2].transposed(m), payoffs[1::2].transposed(m), rows, columns, title
    )


def _outcomes(text: str, start: int, shape: tuple[int, int]) -> Entries:
    """The payoffs of every cell, from a list of outcomes and a number for each cell."""
    parts = _OUTCOME.split(text[start:])
    gaps, rest = parts[0:-1:3], parts[-1]
    del parts[0::3]

    def outcome_place(k: int) -> str:
        ends = [start] + [found.end() for found in _OUTCOME.finditer(text, start)]
        return f"{line_of(text, len(text) - len(text[ends[k] :].lstrip()))}, outcome {k + 1}"

    if "".join(gaps).replace(",", " ").strip() or not rest.lstrip(", \t\n").startswith("}"):
        k = next((k for k, gap in enumerate(gaps) if gap.replace(",", " ").strip()), len(gaps))
        raise InputError(
            f'{outcome_place(k)}: expected {{ "name" r, c }} with two payoffs, or the closing }}'
        )
    payoffs = read_entries(["0", "0", *parts], lambda k: outcome_place(k // 2 - 1))
    start = text.index("}", len(text) - len(rest)) + 1
    cells, place = text[start:].replace(",", " ").split(), token_place(text, start)
    require_count(len(cells), shape, 1, "outcome numbers", place)
    values: list[int | Fraction] = []
    for k, cell in enumerate(cells):
        if not (
            cell.isascii()
            and cell.isdigit()
            and len(cell) < 12
            and (number := int(cell)) <= len(gaps)
        ):
            raise InputError(f"{place(k)}: {quote(cell)} is not an outcome from 0 to {len(gaps)}")
        values += payoffs.values[2 * number : 2 * number + 2]
    return Entries(values, payoffs.denominator)


def write_nfg(
    title: str,
    r: Sequence[Sequence[Fraction]],
    c: Sequence[Sequence[Fraction]],
    labels: Sequence[Sequence[str]] | None,
) -> str:
    """Without labels this is the form that every other tool reads: counts and flat payoffs."""

    def string(text: str) -> str:
        return '"' + re.sub(r'(["\\])', r"\\\1", text) + '"'

    m, n = len(r), len(r[0])
    strategies = (
        " ".join(f"{{ {' '.join(map(string, side))} }}" for side in labels)
        if labels
        else f"{m} {n}"
    )
    lines = (" ".join(rational_text(p[i][j]) for i in range(m) for p in (r, c)) for j in range(n))
    return (
        f'NFG 1 R {string(title)} {{ "Row" "Column" }} {{ {strategies} }}\n\n'
        + "\n".join(lines)
        + "\n"
    )
