"""Coq's own verdict on the exported proofs."""

import os
import re
import shutil
import subprocess

import pytest

import certmix
from tests.checker.test_rules import DIAGONAL
from tests.support import GRID, ROOT, proved, shipped
from tests.test_explain import HOSTILE_STATEMENT

pytestmark = pytest.mark.skipif(
    not shutil.which("coqc"), reason="Coq is not installed, so its proofs are not compiled"
)
AXIOMS_OF_REALS = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
}


def coqc(tmp_path, text):
    (tmp_path / "proof.v").write_text(text)
    return subprocess.run(["coqc", "proof.v"], cwd=tmp_path, capture_output=True, text=True)


def assert_accepted(tmp_path, text):
    theorems = re.findall(r"(?m)^(?:Theorem (\w+)|Lemma B_is)", text)
    everything = f"Definition everything := (I, {', '.join(name or 'B_is' for name in theorems)})."
    done = coqc(tmp_path, f"{text}\n{everything}\nPrint Assumptions everything.\n")
    assert done.returncode == 0, done.stderr[-1500:]
    assert set() < set(re.findall(r"(?m)^(\S+)", done.stdout)) - {"Axioms:"} <= AXIOMS_OF_REALS


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("proofs/**/*.v")), ids=lambda p: f"{p.parent.name}/{p.stem}"
)
def test_shipped_proofs(tmp_path, path):
    if path.stat().st_size > 200_000 and "CERTMIX_SLOW" not in os.environ:
        pytest.skip("this proof takes a minute; `make coq` compiles it")
    assert_accepted(tmp_path, path.read_text())


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("paper/dfm", "R := 1/3.", "R := 1/3 - 1/10^30."),
        ("paper/bbm38", "R := 3/2 -", "R := 3/2 - 1/10^30 -"),
    ],
)
def test_a_lowered_bound_is_rejected(tmp_path, name, old, new):
    text = re.sub(r"(?s)Lemma B_is.*?Qed\.", "", certmix.explain(shipped(name), "coq"))
    assert old in text
    done = coqc(tmp_path, text.replace(old, new))
    assert done.returncode == 1 and "not a valid" in done.stderr


REGIONS = 'regions = [{rows = ["a"], columns = ["d"]}, {rows = ["b", "a"], columns = ["c", "d"]}]\n'
STATEMENTS = {
    "hostile names": HOSTILE_STATEMENT,
    "diagonal": DIAGONAL,
    "strong with regions": GRID
    + REGIONS
    + 'constructor = "strong"\nassume = ["fR(a, c) == 0", "2*fC(b, d) <= 0", "fR(a, d) < 2/3"]',
    "one profile": 'rows = ["a"]\ncolumns = ["c"]\nvariables = ["u"]\n'
    'assume = ["fR(a, c) <= u - u^3", "fC(a, c) <= 0.1"]',
}


@pytest.mark.parametrize("name", STATEMENTS)
def test_other_shapes_of_proof(tmp_path, name):
    assert_accepted(tmp_path, certmix.explain(proved(STATEMENTS[name]), "coq"))


def test_segments_inside_a_square(tmp_path):
    assert_accepted(tmp_path, certmix.explain(proved("paper/dmp07", "0.383"), "coq"))
