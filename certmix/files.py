"""What certmix writes: JSON, and files that are whole or not there at all."""

import json
import os
import sys
from os import PathLike
from pathlib import Path
from typing import Any

from certmix.exact.errors import ContradictionError, InputError
from certmix.exact.text import printable


def require_writable(path: str | PathLike[str]) -> None:
    """Fail before a long search, rather than after it."""
    target = Path(path)
    try:
        if target.is_dir():
            raise InputError(f"{printable(str(path))}: cannot be written: it is a folder")
        if not target.parent.is_dir():
            raise InputError(
                f"{printable(str(path))}: cannot be written: its folder does not exist"
            )
    except OSError as error:
        raise InputError(f"{printable(str(path))}: cannot be written: {error.strerror}") from None


def write_atomically(path: str | PathLike[str], content: str | bytes) -> None:
    require_writable(path)
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    target = Path(path).resolve()
    draft = target.with_name(f".{target.name[:100]}.{os.getpid()}.tmp")
    try:
        if Path(path).exists() and not Path(path).is_file():  # a pipe or a device is not replaced
            Path(path).write_bytes(data)
            return
        try:
            with open(draft, "xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{printable(str(path))}: cannot be written: {error.strerror}") from None


def json_text(value: Any, depth: int = 2, indent: str = "") -> str:
    """JSON with a line for each member down to `depth`. Integers may have any length."""
    if depth and value and isinstance(value, dict | list) and not _flat(value):
        inner = indent + " "
        if isinstance(value, dict):
            members = [
                f"{json.dumps(key)}: {json_text(v, depth - 1, inner)}" for key, v in value.items()
            ]
        else:
            members = [json_text(v, depth - 1, inner) for v in value]
        opening, closing = "{}" if isinstance(value, dict) else "[]"
        return f"{opening}\n{inner}" + f",\n{inner}".join(members) + f"\n{indent}{closing}"
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        return json.dumps(value)
    finally:
        sys.set_int_max_str_digits(limit)


def _flat(value: dict[str, Any] | list[Any]) -> bool:
    return isinstance(value, list) and not isinstance(value[0], dict | list)


def error_json(error: Exception | None) -> dict[str, Any]:
    status = {1: "invalid", 3: "undecided"}.get(getattr(error, "status", 2), "error")
    contradictory = isinstance(error, ContradictionError)
    return {"status": "contradictory" if contradictory else status, "error": str(error)}


class Certified:
    """A result that stands on a certificate, which the checker has accepted."""

    certificate: dict[str, Any]

    def save(self, path: str | PathLike[str]) -> None:
        """Write the certificate."""
        write_atomically(path, json_text(self.certificate) + "\n")
