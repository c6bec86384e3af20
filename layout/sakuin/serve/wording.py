"""Diagnostics as the page words them, for people who have no terminal and write no YAML.

A sentence of a hint that names a flag or a command is left out. The style keys that the hint
names are listed instead, and the page offers each as a link to its control.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sakuin.model.diagnostics import Diagnostic, Language, catalogue
from sakuin.style.labels import names_of, reason_in_japanese, title_of
from sakuin.style.yamlfile import load_yaml

_FOR_THE_TERMINAL = re.compile(r"(?<![\w-])--[a-z]|\bsakuin [a-z]|\bdocs/|\b[a-z_.{}]+=", re.ASCII)
_SENTENCE_END = re.compile(r"(?<=。)|(?<=[.?]) (?=[A-Z-])")
_DOTTED = re.compile(r" ?\b([a-z_]+(?:\.(?:[a-z_]+|\{\w+\}))+) ?", re.ASCII)
_FIELD_NAME = re.compile(r"\b[a-z][a-z0-9_]*\b", re.ASCII)
_NAMING_FIELDS = ("field", "fields", "columns")  # details


class Templates(NamedTuple):
    message: str
    hint: str
    settings: list[str]


@cache
def _wording() -> dict[str, Any]:
    words: dict[str, Any] = load_yaml(Path(__file__).with_name("wording.yaml")).value
    return words


@cache
def _catalogue() -> dict[str, dict[str, Any]]:
    return catalogue()


def for_page(diagnostic: Diagnostic, language: Language) -> dict[str, object]:
    """The keys of `Diagnostic.as_json`, and `settings`: the style keys that may cure it."""
    message, hint, settings = templates(diagnostic.code, language)
    details = _details(diagnostic, language)
    return {
        **replace(diagnostic, details=details).as_json(language),
        "message": message.format_map(details),
        "hint": hint.format_map(details),
        "settings": settings,
    }


def all_for_page(found: Iterable[Diagnostic], language: Language) -> list[dict[str, object]]:
    return [for_page(each, language) for each in found if each.severity != "info"]


@cache
def templates(code: str, language: Language) -> Templates:
    message, hint = _catalogue()[code][language]
    settings = [key for key in dict.fromkeys(_DOTTED.findall(hint)) if title_of(key)]
    if own := _wording()["hints"].get(code):
        hint = own[language]
    sentences = [each for each in _SENTENCE_END.split(hint) if not _FOR_THE_TERMINAL.search(each)]
    if language == "en":
        return Templates(message, " ".join(sentences), settings)
    return Templates(_with_titles(message), _with_titles("".join(sentences)), settings)


def _with_titles(template: str) -> str:
    def titled(match: re.Match[str]) -> str:
        title = title_of(match[1]).rpartition(" › ")[2]
        return f"「{title}」" if title else match[0]

    return _DOTTED.sub(titled, template)


def _details(diagnostic: Diagnostic, language: Language) -> dict[str, object]:
    details = dict(diagnostic.details)
    if language == "en":
        return details
    details |= {name[:-3]: value for name, value in details.items() if name.endswith("_ja")}
    fields, kinds = names_of("fields"), names_of("kinds")
    for name, value in list(details.items()):
        if not isinstance(value, str):
            continue
        if name in _NAMING_FIELDS or (diagnostic.code, name) == ("kind-needs-column", "name"):
            details[name] = _FIELD_NAME.sub(lambda word: fields.get(word[0], word[0]), value)
        elif name == "reason":
            details[name] = reason_in_japanese(value)
        elif name == "kind":
            details[name] = kinds.get(value, value)
        elif (diagnostic.code, name) == ("bad-value", "key"):
            details[name] = title_of(value) or fields.get(value, value)
        elif name == "of" and value in _catalogue():
            details[name] = title_for(value, language)
    return details


def title_for(code: str, language: Language) -> str:
    """What the work list calls the findings of a code. By default, the message with gaps."""
    if own := _wording()["titles"].get(code):
        return str(own[language])
    if code not in _catalogue():
        return code
    return re.sub(r"\{\w+[^}]*\}", "…", templates(code, language).message)[:40]
