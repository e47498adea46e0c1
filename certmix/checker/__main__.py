"""python -m certmix.checker CERTIFICATE...: check with nothing but the standard library."""

import argparse
import io
import sys

from certmix.exact.errors import CertmixError
from certmix.exact.text import printable, read_text
from certmix.statement.document import MAX_BYTES

from .verify import load, require_statement, verify


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m certmix.checker", description=__doc__)
    parser.add_argument("certificates", nargs="+", metavar="CERTIFICATE")
    parser.add_argument("--against", metavar="FILE", help="the statement that they must be about")
    arguments, status = parser.parse_args(), 0
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    for path in arguments.certificates:
        try:
            claim = verify(load(path))
            if (against := arguments.against) is not None:
                require_statement(claim, read_text(against, 4 * MAX_BYTES), printable(against))
        except CertmixError as error:
            prefix = f"{printable(path)}: INVALID" if error.status == 1 else "error"
            print(f"{prefix}: {error}", file=sys.stderr)
            status = max(status, error.status)
        else:
            print(f"{printable(path)}: valid", *claim.describe(), sep="\n")
    return status


if __name__ == "__main__":
    sys.exit(main())
