"""The statement files that ship with certmix, and how a name or a path finds its statement."""

from collections.abc import Mapping
from fractions import Fraction
from os import PathLike
from pathlib import Path

from certmix.exact.errors import InputError
from certmix.exact.text import printable, quote, read_text
from certmix.statement.derive import constant, read_statement
from certmix.statement.document import MAX_BYTES
from certmix.statement.expression import suggest
from certmix.statement.model import Statement

Source = str | PathLike[str]
Parameters = Mapping[str, Fraction | int | float | str]

HOME = Path(__file__).parent
# In a wheel the certificates lie in this package; in a checkout, at its root.
CERTIFICATES = (
    HOME / "certificates" if (HOME / "certificates").is_dir() else HOME.parents[1] / "certificates"
)


def _stems(folder: Path, pattern: str) -> list[str]:
    return sorted(
        path.relative_to(folder).with_suffix("").as_posix() for path in folder.glob(pattern)
    )


def algorithms() -> list[str]:
    """The names of the shipped statements."""
    return [
        name
        for pattern in ("*.toml", "paper/*.toml", "examples/*.toml")
        for name in _stems(HOME, pattern)
    ]


def instances() -> list[str]:
    """The names of the shipped instances."""
    return _stems(HOME / "instances", "*.toml")


def find_text(source: Source, shipped: list[str], folder: Path, what: str) -> tuple[str, str]:
    """The text behind a shipped name, a path, or a string of several lines; and what to call it."""
    if isinstance(source, str):
        if "\n" in source:
            return source, what
        if source in shipped:
            return read_text(folder / f"{source}.toml", MAX_BYTES), source
        if not _exists(source):
            hint = suggest(source, shipped) or f"; the shipped ones are: {', '.join(shipped)}"
            raise InputError(f"{quote(source)} is neither a file nor a shipped {what}{hint}")
    return read_text(source, 4 * MAX_BYTES), printable(str(source))


def _exists(path: str) -> bool:
    try:
        return Path(path).exists()
    except OSError:
        return False


def statement_text(source: Source) -> tuple[str, str]:
    return find_text(source, algorithms(), HOME, "statement")


def exact_parameters(parameters: Parameters | None) -> dict[str, Fraction]:
    found = {}
    for name, value in (parameters or {}).items():
        try:
            found[name] = constant(str(value))
        except InputError as error:
            raise InputError(f"parameter {quote(name)}: {error}") from None
    return found


def load_statement(source: Source, parameters: Parameters | None = None) -> Statement:
    text, name = statement_text(source)
    return read_statement(text, exact_parameters(parameters), name)
