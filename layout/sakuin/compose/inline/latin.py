"""What counts as a character, and as a Latin word or phrase."""

import re

from sakuin.model.patterns import regex

# What combines with the character before it: accents, voicing marks, selectors and joiners.
COMBINING = (
    "\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\u3099\u309a\uff9e\uff9f\ufe00-\ufe0f\xad"
    "\u200b-\u200f\u2060\ufeff\U000e0100-\U000e01ef"
)
LETTERS = "A-Za-zÀ-ÖØ-öø-\u02ff\u0370-\u052f\u1e00-\u1fff"
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SPACES = " \t\n\r\u2028\u2029"
_WESTERN = f"[{LETTERS}!-~{_SPACES}\xa0-¦©-¬®°²³µ·¹-¿–′″€‚„‹›⁰-₎][{COMBINING}]*"

CLUSTER = f".[{COMBINING}]*"
# Quotation marks and lone dashes are Western only where the text that they go with is.
PHRASE = (
    f"(?:{_WESTERN}|“(?:{_WESTERN}|[‘’—])+”|‘(?:{_WESTERN})+’|(?<=[{LETTERS} ])—(?=[{LETTERS} ]))+"
)
WORDS = regex(f"[{_SPACES}]|[^{_SPACES}]+")
clusters = re.compile(CLUSTER, re.DOTALL).findall
