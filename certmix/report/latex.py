"""A document as LaTeX that needs only pdflatex, amsmath and geometry."""

import re
import unicodedata

from certmix.exact.text import printable

from .document import Block, Code, Heading, Inline, Item, Math, Paragraph, Strong

PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[a4paper,margin=18mm]{geometry}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\newcommand{\proofline}[2]{{\parskip=1pt\leftskip=#1em\hangindent=1.5em #2\par}}
\begin{document}
\raggedright
"""
MAX_INDENT = 14

_SPECIAL = {c: "\\" + c for c in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\texttt{\char18}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "\N{LATIN SMALL LETTER SHARP S}": r"\ss{}",
    "\N{EN DASH}": "--",
    "\N{EM DASH}": "---",
}
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0308\u030c\u0327", "`'^~\"vc", strict=True))
_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau"
    "|upsilon|phi|chi|psi|omega"
)
_SYMBOLS = {"<=": r"\le ", ">=": r"\ge ", "==": "=", "!=": r"\ne ", "~": r"\approx ", "*": r"\,"}
_TOKEN = re.compile(r"sqrt\(\d{1,30}\)|\^\d+|[^\W\d]\w*|\d+|[<>=!]=|\*(?=-?\d)|\.\.\.|.", re.S)


def _character(c: str) -> str:
    if c.isascii() or c in _SPECIAL:
        return _SPECIAL.get(c, c)
    base, *marks = list(unicodedata.normalize("NFD", c))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    name = unicodedata.name(c, "").removeprefix("GREEK SMALL LETTER ").lower()
    if _GREEK.fullmatch(name := name.replace("lamda", "lambda")):
        return f"\\ensuremath{{\\{name}}}"
    return f"{{[}}U+{ord(c):04X}{{]}}"


def escape(text: str) -> str:
    return "".join(map(_character, printable(text)))


def _name(name: str) -> str:
    if found := re.fullmatch(r"(f|best|v)([RC])|([A-Za-z]+)([0-9]+)", name):
        return f"{_name(found[1] or found[3])}_{{{found[2] or found[4]}}}"
    if _GREEK.fullmatch(name):
        return f"\\{name} "
    if name.isascii() and name.isalpha():
        return name if len(name) == 1 else f"\\mathit{{{name}}}"
    return f"\\text{{{escape(name)}}}"


def _token(match: re.Match[str]) -> str:
    token = match[0]
    if token.startswith("sqrt("):
        return f"\\sqrt{{{token[5:-1]}}}"
    if token[0] == "^" and token[1:]:
        return f"^{{{token[1:]}}}"
    if token.isascii() and token.isdigit():
        return r"\allowbreak ".join(token[k : k + 30] for k in range(0, len(token), 30))
    if token.isidentifier():
        return _name(token)
    if token == "*" and re.match(r"-?\d", match.string[match.end() :]):
        return r"\cdot "
    if len(token) == 1 and token in "+-/().,<>=[]': ":
        return token
    return r"\ldots " if token == "..." else _SYMBOLS.get(token) or f"\\text{{{escape(token)}}}"


def _inline(part: Inline) -> str:
    if isinstance(part, Math):
        # TeX reads a line at a time, into a buffer of fixed size.
        return "$" + re.sub(r"(.{150}.*?) (?=[-+] )", "\\1\n", _TOKEN.sub(_token, part.text)) + "$"
    if isinstance(part, Code):
        return f"\\texttt{{{escape(part.text)}}}"
    return f"\\textbf{{{escape(part.text)}}}" if isinstance(part, Strong) else escape(part)


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return f"\\{'sub' * (block.level - 1)}section*{{{escape(block.text)}}}"
    if isinstance(block, Paragraph):
        return "\n" + "".join(map(_inline, block.line)) + "\n"
    if isinstance(block, Item):
        indent = min(block.depth, MAX_INDENT) + 1
        return f"\\proofline{{{indent}}}{{{''.join(map(_inline, block.line))}}}"
    header, *rows = (" & ".join(map(_inline, row)) + r" \\" for row in block.rows)
    opening = f"\n\\begin{{tabular}}{{l|{'c' * (len(block.rows[0]) - 1)}}}"
    return "\n".join([opening, header + r" \hline", *rows, "\\end{tabular}\n"])


def render(blocks: list[Block]) -> str:
    return PREAMBLE + "\n".join(map(_block, blocks)) + "\n\\end{document}\n"
