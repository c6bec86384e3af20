"""A request that cannot be met: diagnostics, with the HTTP status that they call for."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace

from sakuin.model.diagnostics import Diagnostic, Language, SakuinError, problem

UNLISTED = "not-all-listed"
_MOST_OF_A_CODE = 1000
_UNPROCESSABLE = 422  # for a fault in the records or the style
_STATUS = {
    "request-unreadable": 400, "token-wrong": 401, "host-foreign": 403, "origin-foreign": 403,
    "no-such-route": 404, "no-such-page": 404, "entry-gone": 404, "method-wrong": 405,
    "request-slow": 408, "edit-stale": 409, "page-stale": 409, "round-stale": 409,
    "proof-stale": 409, "proof-broken": 409, "undo-stale": 409, "undo-built-on": 409,
    "finding-gone": 409, "redo-stale": 409, "final-stale": 409, "edition-stale": 409,
    "file-changed": 409, "not-in-folder": 404, "no-such-job": 404, "upload-gone": 404,
    "request-too-large": 413,
    "request-type": 415, "queue-full": 429, "internal-error": 500, "render-too-slow": 503,
    "render-too-large": 503, "worker-died": 503, "server-stopping": 503,
}  # fmt: skip


def refusal(code: str, /, **details: object) -> SakuinError:
    return SakuinError(problem(code, column=0, **details))


def status_of(error: SakuinError) -> int:
    return next((_STATUS[d.code] for d in error.diagnostics if d.code in _STATUS), _UNPROCESSABLE)


def worded(diagnostics: Iterable[Diagnostic], language: Language) -> list[dict[str, object]]:
    """As `sakuin build --diagnostics json` prints them."""
    return [each.as_json(language) for each in diagnostics if each.severity != "info"]


def portable(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Fit to pass to the server: details as text, and not so many that wording them stalls it."""
    counts: Counter[str] = Counter()
    kept = []
    for each in diagnostics:
        counts[each.code] += 1
        if counts[each.code] <= _MOST_OF_A_CODE:
            kept.append(replace(each, details=_as_text(each.details)))
    left = counts - Counter(each.code for each in kept)
    return kept + [problem(UNLISTED, of=code, count=n) for code, n in left.items()]


def _as_text(details: Mapping[str, object]) -> dict[str, object]:
    return {k: v if isinstance(v, int | float) else str(v) for k, v in details.items()}
