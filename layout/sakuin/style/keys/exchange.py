"""Handing the index to InDesign or Word: `exchange`."""

from __future__ import annotations

from typing import Annotated

from pydantic import StringConstraints

from sakuin.style.section import Section, key

EFFECTS = ("gothic", "bold", "italic", "sup", "sub", "small", "kenten", "warichu", "tcy")
"""What a character style can stand for, in the order that a combination names them."""

_ONE = f"(?:{'|'.join(EFFECTS)})"
_Effects = Annotated[str, StringConstraints(pattern=f"^{_ONE}(?:-{_ONE})*$")]
_Name = Annotated[str, StringConstraints(strip_whitespace=True, pattern=r"^[^\x00-\x1f]{1,200}$")]


class Exchange(Section):
    paragraph_styles: dict[str, _Name] = key(
        {}, "The house's style for a form, such as group, or for a form's level, such as entry-2."
    )
    character_styles: dict[_Effects, _Name] = key(
        {}, "The house's style for bold, italic, sup, sub, tcy and so on, or for bold-italic."
    )
