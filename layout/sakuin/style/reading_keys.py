"""Style keys for reading records."""

from __future__ import annotations

from sakuin.style.section import Section, key


class Input(Section):
    markup: bool | None = key(None, "Read tags in the records. By default only for kind text.")


class ReadingKeys(Section):
    input: Input = key({}, "How records are read.")
