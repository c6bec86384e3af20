"""The TeX found in headings and bibliographies, to Sakuin markup."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.markup import escape
from sakuin.model.records import Record, Source
from sakuin.read.latex import otf
from sakuin.read.limits import MAX_NESTING
from sakuin.read.reader import InputFile
from sakuin.style.folders import table

_SPECIAL = re.compile(r"[\\{}$~]|--|``|''")
_TOKEN = re.compile(
    r"\\verb\*? ?([^\w\s]).*?\1|\\(?:aj半角|[A-Za-z]+)\*? *|\\.|---?|``|''|.", re.DOTALL
)
_LIGATURES = {"--": "–", "---": "—", "``": "“", "''": "”", "~": " "}
_IN_MATH = {"-": "−", "'": "′", "''": "″", "--": "−−", " ": "", "~": " "}
_OPERATOR = "\0"  # becomes a space if a variable precedes: n log n
_TAGS = re.compile(r"<rt>[^<]*</rt>|<[^<>]*>")


def plain_of(markup: str) -> str:
    """The characters of markup that `from_tex` made."""
    return _TAGS.sub("", markup).replace("&lt;", "<").replace("&amp;", "&")


def simplified(record: Record) -> Record:
    """A record whose fields are all markup, as plain text if none of them has a tag."""
    record.markup = any("<" in value for value in record.fields.values())
    if not record.markup:
        record.fields = {name: plain_of(value) for name, value in record.fields.items()}
    return record


def from_tex(source: str, file: InputFile, line: int, *, quiet: bool = False) -> str:
    """The markup for `source`. Unless `quiet`, a macro that is not understood is reported."""
    if not _SPECIAL.search(source):
        return escape(source.strip())

    def unknown(code: str, macro: str) -> None:
        if not quiet:
            file.report.add(code, file.at(line), macro=macro[:60])

    markup = _Converter(source, file.at(line), unknown).group("", math=False)
    markup = markup.replace("</i><i>", "").replace(f"</i>{_OPERATOR}", "</i> ")
    return re.sub(" {2,}", " ", markup.replace(_OPERATOR, "")).strip()


@lru_cache(maxsize=1024)
def _library_symbol(name: str) -> str | None:
    from pylatexenc.latex2text import get_default_latex_context_db

    spec = get_default_latex_context_db().get_macro_spec(name)
    text = getattr(spec, "simplify_repl", None)
    return text if isinstance(text, str) and text.strip() and "%" not in text else None


def _wrapped(tag: str, markup: str) -> str:
    return f"<{tag}>{markup}</{tag.split()[0]}>" if tag and markup else markup


class _Converter:
    def __init__(self, source: str, at: Source, unknown: Callable[[str, str], None]) -> None:
        self._tokens = [token[0] for token in _TOKEN.finditer(source)][::-1]
        self._at, self._unknown = at, unknown
        self._macros = table("tex")
        self._depth = 0
        self._literal = False  # a typewriter face has no ligatures
        self._upright = False  # variables are italic unless a style says otherwise

    def group(self, closer: str, *, math: bool) -> str:
        """Everything up to `closer`. A declaration such as \\bf holds to the end of the group."""
        runs: list[tuple[str, list[str]]] = [("", [])]
        outer = self._upright
        while self._tokens and (token := self._tokens.pop()).strip() != (closer or None):
            tag = self._macros["declarations"].get(token[1:].strip()) if token[0] == "\\" else None
            if tag is None:
                runs[-1][1].append(self._item(token, math))
            else:
                runs.append((tag, []))
                self._upright |= math
        self._upright = outer
        return "".join(_wrapped(tag, "".join(items)) for tag, items in runs)

    def _item(self, token: str, math: bool) -> str:
        self._depth += 1
        if self._depth > 2 * MAX_NESTING:
            raise SakuinError(problem("nested-too-deep", self._at, limit=2 * MAX_NESTING))
        markup = self._convert(token, math)
        self._depth -= 1
        return markup

    def _convert(self, token: str, math: bool) -> str:
        if token == "{":
            return self.group("}", math=math)
        if token == "}":
            return ""
        if token == "\\(" or (token == "$" and "$" in reversed(self._tokens)):
            return self.group("$" if token == "$" else "\\)", math=True)
        if token.startswith("\\verb") and not token[5:].isalpha() and len(token.strip()) > 6:
            return escape(token[5:].lstrip("* ")[1:-1])
        if token[0] == "\\" and len(token) > 1:
            return self._macro(token[1:].rstrip("* ") or token[1], math, token.endswith(" "))
        if not math:
            return escape(token if self._literal else _LIGATURES.get(token, token))
        if token in "^_":
            return _wrapped("sup" if token == "^" else "sub", self._argument(math))
        if token.isascii() and token.isalpha() and not self._upright:
            return _wrapped("i", token)
        return _IN_MATH.get(token, escape(token))

    def _argument(self, math: bool) -> str:
        while self._tokens and self._tokens[-1] == " ":
            self._tokens.pop()
        return (
            self._item(self._tokens.pop(), math) if self._tokens and self._tokens[-1] != "}" else ""
        )

    def _option(self) -> str:
        """The [optional argument] that comes next, if any."""
        if self._tokens[-1:] == ["["] and "]" in self._tokens[-40:]:
            self._tokens.pop()
            return self.group("]", math=False)
        return ""

    def _macro(self, name: str, math: bool, spaced: bool) -> str:
        macros = self._macros
        if name in macros["accents"]:
            base = plain_of(self._argument(False)).replace("ı", "i").replace("ȷ", "j")
            if not base:
                return escape(name) if name in "~^" else ""
            return escape(
                unicodedata.normalize("NFC", base[0] + macros["accents"][name]) + base[1:]
            )
        if name == "ensuremath":
            return self._argument(True)
        if name in macros["styles"]:
            return self._styled(name, math)
        if otf.is_macro(name) and (name.isascii() or self._tokens[-1:] == ["{"]):
            return self._character(name)
        if name in macros["forms"]:
            return self._form(macros["forms"][name], math)
        if name in macros["operators"]:
            operand = self._tokens and self._tokens[-1][-1:].isalnum()
            return f"{_OPERATOR}{name} " if operand else _OPERATOR + name
        symbol = macros["symbols"].get(
            name, name if name.isascii() and not name.isalpha() else None
        )
        symbol = "‖" if name == "|" and math else symbol
        symbol = _library_symbol(name) if symbol is None else symbol
        if symbol is None:
            self._unknown("tex-macro-unknown", f"\\{name}")
            # Its argument is likely the text; with none, the name is the best sign of what is lost.
            return "" if self._tokens[-1:] == ["{"] else name + " " * spaced
        return escape(symbol)

    def _styled(self, name: str, math: bool) -> str:
        outer = self._literal, self._upright
        self._literal |= name in self._macros["typewriter"]
        self._upright = is_alphabet = math and not name.startswith(("text", "mbox", "hbox", "emph"))
        argument = self._argument(is_alphabet)
        self._literal, self._upright = outer
        letters = self._macros["alphabets"].get(name, {})
        if argument and all(letter in letters for letter in argument):
            return "".join(letters[letter] for letter in argument)
        return _wrapped(self._macros["styles"][name], argument)

    def _character(self, name: str) -> str:
        """A character that is given by a code or a number prints as typed if there is none."""
        argument = plain_of(self._argument(False))
        if character := otf.character(name, argument):
            return escape(character)
        typed = f"\\{name}{{{argument}}}"
        self._unknown("tex-character-unknown", typed)
        return escape(typed)

    def _form(self, form: str, math: bool) -> str:
        """A macro whose arguments fill the places {0} and {1}."""
        option = self._option()
        places = [self._argument(math and "<" not in form) for _ in range(1 + ("{1" in form))]
        if "/{1}" in form or form.startswith("√"):
            places = [p if re.fullmatch(r"\w*", plain_of(p)) else f"({p})" for p in places]
        if "<ruby>" in form:
            places = [escape(plain_of(place)).replace("|", "") for place in places]
            return form.format(*places) if places[0] else ""
        degree = _wrapped("sup", option) if form.startswith("√") else ""
        return degree + form.format(*places)
