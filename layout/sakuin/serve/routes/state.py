"""All that the page shows without being asked: the sheets, their marks, rounds and errors."""

from __future__ import annotations

from sakuin.model.diagnostics import Language, SakuinError
from sakuin.proof.rounds import Fingerprints, Register
from sakuin.serve.review.compositor import Compositor
from sakuin.serve.review.proof import Json, Outline
from sakuin.serve.review.reviewed_job import ReviewedJob
from sakuin.serve.wording import all_for_page, for_page


def state_of(review: ReviewedJob, compositor: Compositor, language: Language) -> Json:
    errors, stage = compositor.errors, "page" if compositor is review.pages else "galley"
    try:
        register = review.rounds.read()
    except SakuinError as error:
        register, errors = Register(), [*errors, *error.diagnostics]
    proof = None
    if outline := compositor.outline:
        before = register.rounds[-1].pages if register.rounds else review.first_seen
        sheets = _marked(outline, before, register, language) if stage == "page" else outline.sheets
        proof = {
            "stage": stage, "revision": outline.revision, "title": outline.title,
            "rightBound": outline.right_bound, "groups": outline.groups, "sheets": sheets,
        }  # fmt: skip
    return {
        "stage": stage,
        "serial": review.serial,
        "setting": compositor.is_behind,
        "errors": all_for_page(errors, language),
        "isBroken": bool(compositor.errors),
        "round": len(register.rounds) + 1,
        "rounds": [each.model_dump(mode="json", exclude={"pages"}) for each in register.rounds],
        "pageRevision": review.pages.outline and review.pages.outline.revision,
        "proof": proof,
    }


def _marked(
    outline: Outline, before: Fingerprints, register: Register, language: Language
) -> list[Json]:
    def marks(key: str, fingerprint: str) -> Json:
        sign_off = register.sign_off(key, fingerprint)
        reason = for_page(register.why_lapsed(key), language) if sign_off == "lapsed" else None
        changed = before.get(key) != fingerprint
        return {"changed": changed, "signOff": sign_off, "lapseReason": reason}

    return [sheet | marks(sheet["key"], sheet["fingerprint"]) for sheet in outline.sheets]
