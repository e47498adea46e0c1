"""From a survey and a claim to a certificate. None leaves here unchecked."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from certmix.checker.claims import Claim
from certmix.checker.reader import FORMAT
from certmix.checker.verify import verify
from certmix.exact.errors import ContradictionError
from certmix.exact.field import RATIONALS, Field, Scalar
from certmix.exact.text import printable, rational_text
from certmix.numeric import encode
from certmix.numeric.fields import field_of
from certmix.numeric.number import Number

from .ascent import Landscape
from .export import export
from .survey import Survey, height
from .tree import HigherPeakError, TreeSearch
from .usage import used_relations
from .worst import ExactPoint, floors, in_one_field


@dataclass(frozen=True)
class Checked:
    certificate: dict[str, Any]
    claim: Claim


class Certifier:
    def __init__(self, survey: Survey) -> None:
        self.survey, self.statement = survey, survey.statement
        # A search remembers its closed subtrees, so a second attempt goes on from the first.
        self._searches: dict[tuple[Landscape, Number | None, Field], TreeSearch] = {}

    def bound(self, bound: Scalar, witness: ExactPoint) -> Checked:
        summit = self.survey.summit
        summits = [summit] if summit and Number(summit.value) == Number(bound) else []
        bound, (point, *known) = in_one_field(bound, [witness, *summits])
        scalars = [bound, *(x for found in (point, *known) for x in found.scalars())]
        trees = list(self._trees(bound, field_of(scalars), known))
        body = {"bound": encode.scalar(bound), "proofs": trees, "worst": self._worst(point)}
        return self._checked("bound", scalars, body)

    def refutation(self, claimed: Scalar, witness: ExactPoint) -> Checked:
        refuted, (point,) = in_one_field(claimed, [witness])
        body = {"refuted": encode.scalar(refuted), "worst": self._worst(point)}
        return self._checked("refutation", [refuted, *point.scalars()], body)

    def contradiction(self) -> ContradictionError:
        trees = list(self._trees(None, RATIONALS, []))
        checked = self._checked("contradiction", [], {"proofs": trees})
        pairs = zip(self.statement.cases, trees, strict=True)
        used = (case.relations[k].text for case, tree in pairs for k in used_relations(case, tree))
        return ContradictionError(
            "the assumptions are contradictory, so there is no bound. "
            f"These cannot all hold: {printable('; '.join(dict.fromkeys(used)))}",
            checked.certificate,
        )

    def _trees(self, bound: Scalar | None, field: Field, known: list[ExactPoint]) -> Iterator[Any]:
        survey, claim = self.survey, None if bound is None else Number(bound)

        def tree(land: Landscape, points: list[ExactPoint]) -> Any:
            if (key := (land, claim, field)) not in self._searches:
                self._searches[key] = TreeSearch(land, bound, field, points, survey.budget)
            return export(self._searches[key].run(), land.reduced)

        for land in survey.lands:
            aim = "a contradiction" if claim is None else claim.decimal(9, "up")
            survey.budget.progress(f"proving {aim}, case {land.number + 1} of {len(survey.lands)}")
            for part in survey.parts.get(land.number, []):
                if claim is not None and height(part) < float(claim) - 1e-9:
                    with suppress(HigherPeakError):  # a peak of the part says nothing of the case
                        yield tree(part, [])
                        break
            else:
                yield tree(land, known)

    def _worst(self, found: ExactPoint) -> dict[str, Any]:
        point = {name: encode.scalar(value) for name, value in found.point.items()}
        worst = {"case": found.case, "point": point, "lower": encode.scalar(found.value)}
        if self.statement.constructor == "diagonal":
            worst["floors"] = floors(self.survey.lands[found.case], found)
        return worst

    def _checked(self, kind: str, scalars: list[Scalar], body: dict[str, Any]) -> Checked:
        certificate = {
            "format": FORMAT,
            "kind": kind,
            "statement": self.statement.text,
            "parameters": {name: rational_text(v) for name, v in self.statement.parameters.items()},
            "field": encode.field(field_of(scalars)),
        } | body
        return Checked(certificate, verify(certificate))
