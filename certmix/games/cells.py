"""From the text of a spreadsheet export, or of a pasted table, to rows of cells."""

import csv
import io
import re
from dataclasses import dataclass

from certmix.exact.errors import InputError

_PAIR = re.compile(r"\([^()\n]*[,;][^()\n]*\)")
_NUMERIC = re.compile(
    r"[(\[]?\s*(?:[-+]?(?:\.?\d[\d.,;/eE+\-\s]*|\.|nan|inf(?:inity)?)|-|#[A-Z/0]+[!?]?|N/?A)\s*[)\]]?",
    re.I,
)


@dataclass(frozen=True)
class Line:
    number: int
    cells: list[str]


def looks_numeric(cell: str) -> bool:
    """Whether a cell was meant as a payoff or a pair of them, well formed or not."""
    return bool(_NUMERIC.fullmatch(cell))


def split_cells(text: str) -> tuple[list[Line], str]:
    """The lines that have content, and the separator (a space for any white space)."""
    text = text.replace("\N{MINUS SIGN}", "-").replace("\N{NO-BREAK SPACE}", " ")
    declared = re.match(r'\s*"?sep=(.)"?[^\S\n]*(?=\n)', text)
    if declared:
        text = "\n" * text.count("\n", 0, declared.end()) + text[declared.end() :]
    separator = declared[1] if declared else _separator(text)
    if _PAIR.search(text) and not re.search(r'"\s*\(', text) and separator in ", ;":
        text = _PAIR.sub(
            lambda found: '"' + found[0] + '"' if re.search(r"\d\s*\)", found[0]) else found[0],
            text,
        )
    if separator == " ":
        text = re.sub(
            r"(?<=\d) *, *(?=[-+.\d])",
            lambda found: found[0].replace(" ", "\N{NO-BREAK SPACE}"),
            text.replace("\t", " "),
        )
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    lines = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row if separator != " " or cell]
            while cells and not cells[-1]:
                cells.pop()
            if cells and not (
                separator == "|" and all(re.fullmatch(r"(:?--+:?)?", cell) for cell in cells)
            ):
                lines.append(Line(reader.line_num, cells))
    except csv.Error as error:
        raise InputError(f"line {reader.line_num}: {error}") from None
    while lines and not any(line.cells[0] for line in lines):  # empty columns on the left
        lines = [Line(line.number, line.cells[1:]) for line in lines]
    return lines, separator


def _separator(text: str) -> str:
    """Judged on the lines with the most digits, so that a title has no say."""
    sample = sorted(
        text.strip().split("\n")[:40], key=lambda line: -sum(map(str.isdigit, line[:2000]))
    )
    sample = [
        line[:2000].strip()
        for line in sample[: max(1, sum(bool(re.search(r"\d", s)) for s in sample) // 2)]
    ]
    bare = [re.sub(r'"[^"]*"', "0", _PAIR.sub("0", line)) for line in sample]
    for separator in ";|\t":
        # A tab after each comma is padding; a tab between numbers separates.
        padding = separator == "\t" and all(re.search(r",\s*\t|\t\s*,", line) for line in bare)
        if not padding and all(separator in line for line in bare):
            return separator
    if all("," in line for line in bare) and not all(
        re.search(r"\d +[-+]?\.?\d+[\d./]* *,", line) for line in bare
    ):
        return ","
    return " "
