"""A small document that Markdown and LaTeX both render. A plain string in it is only ever text."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Math:
    """A formula in the expression language of statements."""

    text: str


@dataclass(frozen=True)
class Code:
    text: str


@dataclass(frozen=True)
class Strong:
    text: str


Inline = str | Math | Code | Strong
Line = list[Inline]


@dataclass(frozen=True)
class Heading:
    level: int
    text: str


@dataclass(frozen=True)
class Paragraph:
    line: Line


@dataclass(frozen=True)
class Item:
    depth: int
    line: Line


@dataclass(frozen=True)
class Table:
    rows: list[list[Inline]]  # the first is the header


Block = Heading | Paragraph | Item | Table


def listed(parts: list[Inline], separator: str = ", ") -> Line:
    return [piece for part in parts for piece in (separator, part)][1:]


def prose(words: str) -> Line:
    """certmix's own words, with formulas between dollar signs. Never for a user's text."""
    return [Math(part) if k % 2 else part for k, part in enumerate(words.split("$"))]
