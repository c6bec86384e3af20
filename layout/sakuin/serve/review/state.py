"""All that the page shows without being asked: the sheets, their marks, rounds and errors."""

from __future__ import annotations

from sakuin.model.diagnostics import Language, SakuinError
from sakuin.serve.refusal import worded
from sakuin.serve.review.compositor import Compositor
from sakuin.serve.review.proof import Json, Outline
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.review.rounds import Fingerprints, Register


def state_of(review: ReviewedJob, compositor: Compositor, language: Language) -> Json:
    errors, stage = compositor.errors, "page" if compositor is review.pages else "galley"
    try:
        register = review.rounds.read()
    except SakuinError as error:
        register, errors = Register(), [*errors, *error.diagnostics]
    proof = None
    if outline := compositor.outline:
        before = register.rounds[-1].pages if register.rounds else review.first_seen
        proof = {
            "stage": stage, "revision": outline.revision, "title": outline.title,
            "rightBound": outline.right_bound, "groups": outline.groups,
            "sheets": _marked(outline, before, register) if stage == "page" else outline.sheets,
        }  # fmt: skip
    return {
        "stage": stage,
        "serial": review.serial,
        "setting": compositor.is_behind,
        "errors": worded(errors, language),
        "isBroken": bool(compositor.errors),
        "round": len(register.rounds) + 1,
        "rounds": [each.model_dump(mode="json", exclude={"pages"}) for each in register.rounds],
        "pageRevision": review.pages.outline and review.pages.outline.revision,
        "proof": proof,
    }


def _marked(outline: Outline, before: Fingerprints, register: Register) -> list[Json]:
    def marks(key: str, fingerprint: str) -> Json:
        signed = register.signed.get(key)
        sign_off = signed and ("signed" if signed == fingerprint else "lapsed")
        return {"changed": before.get(key) != fingerprint, "signOff": sign_off}

    return [sheet | marks(sheet["key"], sheet["fingerprint"]) for sheet in outline.sheets]
