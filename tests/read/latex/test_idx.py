import pytest

from sakuin.read.latex.idx_syntax import Fault, IndexEntry, Level, Syntax, parse_idx
from support.reading import compiled, read


def idx(*entries):
    return "".join(f"\\indexentry{{{entry}}}{{{page}}}\n" for entry, page in entries)


def test_syntax():
    line = r'\indexentry{a"!b@{x!y}!\"o|(textbf}{2-3}'
    levels = Level("a!b", "{x!y}"), Level("", '\\"o')
    assert list(parse_idx(["", line])) == [IndexEntry(2, levels, "2-3", "textbf", "open")]


def test_other_special_characters():
    (entry,) = parse_idx([r"\glo{k=t>s!}{1}"], Syntax(keyword="\\glo", actual="=", level=">"))
    assert entry.levels == (Level("k", "t"), Level("", "s!"))


@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ("text", "no-keyword"), (r"\indexentry{a", "unfinished"), (r"\indexentry{a}", "no-page"),
        (r"\indexentry{}{1}", "empty"), (r"\indexentry{a!!b}{1}", "empty-level"),
        (r"\indexentry{a@b@c}{1}", "second-actual"), (r"\indexentry{a|b|c}{1}", "second-encap"),
        (r"\indexentry{a!a!a!a!a!a}{1}", "too-deep"),
    ],
)  # fmt: skip
def test_faults_are_values(line, problem):
    assert list(parse_idx([line])) == [Fault(1, problem, line)]


def test_an_index():
    text = idx(
        ("かみ@紙|(", 3), ("かみ@紙!わし@和紙|hyperpage", 4), ("かみ@紙|)", 6),
        ("ペーパー|see{紙}", 1), ("インク|hyperindexformat{\\seealso{紙}}", 2), ("インク", "2-15"),
    )  # fmt: skip
    result = compiled(text, "a.idx")
    assert result.lines == ["インク\t2-15 ⇒紙", "紙\t3–6", "  和紙\t4", "ペーパー\t→紙"]
    assert result.problems == []


def test_encaps_and_unmatched_ranges():
    result = read(idx(("a|textbf", 1), ("b|(", 2), ("c|)", 3), ("d|wavy", 4)), "a.idx")
    assert result.values("page", "main") == [("1", "1"), ("2", ""), ("3", ""), ("4", "")]
    assert sorted(result.problems) == [
        ("idx-encap-unknown", 4), ("idx-range-unmatched", 2), ("idx-range-unmatched", 3),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\textbf{kern}", "<b>kern</b>"),
        (r"{\it a} b", "<i>a</i> b"),
        (r"\texttt  {a\_b}", "a_b"),
        (r"\verb+a\b{}+", "a\\b{}"),
        (r"$\alpha$線", "α線"),
        (r"H$_2$O", "H<sub>2</sub>O"),
        (r"$x^{n-1}$", "<i>x</i><sup><i>n</i>−1</sup>"),
        (r"$O(n \log n)$", "<i>O</i>(<i>n</i> log <i>n</i>)"),
        (r"$\frac{a+1}{2}$", "(<i>a</i>+1)/2"),
        (r"$a<b$", "<i>a</i>&lt;<i>b</i>"),
        (r"Erd\H{o}s--R\'enyi", "Erdős–Rényi"),
        (r"\ruby{篩}{ふるい}", "<ruby>篩<rt>ふるい</rt></ruby>"),
        (r"\LaTeX{} 入門", "LaTeX 入門"),
        (r"\texttt{--help}", "--help"),
        (r"$\mathrm{H_2O}$", "H<sub>2</sub>O"),
        (r"$\rm CO_2$", "CO<sub>2</sub>"),
        (r"$\mathbf{x}_i$", "<b>x</b><sub><i>i</i></sub>"),
        (r"$\mathbb{Z}^n$", "ℤ<sup><i>n</i></sup>"),
        (r"$\sqrt[3]{2}$", "<sup>3</sup>√2"),
        (r"\textcolor{red}{朱}\texorpdfstring{甲}{乙}", "朱甲"),
        (r"森\UTF{9DD7}外\UTFC{7b80}\UTF{20BB7}", "森鷗外简𠮷"),
        (r"\ajRoman{12}\ajroman{4}\ajMaru{21}\ajKuroMaru{11}\○{3}", "Ⅻⅳ㉑⓫③"),
        (r"\ajKakko{2}\ajKakko{21}\ajLig{株式会社}\ajLig{(株)}", "⑵(21)㍿㈱"),
        (r"\ajHashigoTaka 橋\CID{14290}\aj半角{カナ}", "髙橋﨑カナ"),
    ],
)
def test_tex_in_headings(tex, expected):
    result = read(idx((f"key@{tex}", 1)), "a.idx")
    assert (result.values("term"), result.problems) == ([expected], [])
    assert result.records[0].markup == ("</" in expected)


def test_a_macro_that_is_not_understood():
    result = read(idx((r"\mine{甲}", 1), (r"\Rset", 2)), "a.idx")
    assert result.values("term") == ["甲", "Rset"]
    assert result.problems == [("tex-macro-unknown", 1), ("tex-macro-unknown", 2)]


@pytest.mark.parametrize("tex", [r"\CID{7652}", r"\UTF{D800}", r"\UTF{xyz}", r"\ajKaku{3}"])
def test_a_character_that_is_not_known_prints_as_typed(tex):
    result = read(idx((f"key@{tex}", 1)), "a.idx")
    assert (result.values("term"), result.problems) == ([tex], [("tex-character-unknown", 1)])


def test_headings_that_print_alike_stay_apart():
    text = idx(("n@n", 1), (r"n@\texttt{n}", 2), (r"n@\texttt{n}!x", 3), (r"n@\textsc{n}", 4))
    result = compiled(text, "a.idx")
    assert (result.lines, result.problems) == (["n\t4", "n\t2", "  x\t3", "n\t1"], [])


def test_a_stray_space_is_pointed_out():
    result = compiled(idx(("ink", 1), ("ink ", 2)), "a.idx")
    assert (result.lines, result.problems) == (["ink\t1", "ink\t2"], [("idx-listed-twice", 2)])


def test_a_reference_by_a_macro_of_the_author():
    result = compiled(idx(("a", 1), ("b|myseealso{a}", 2)), "a.idx")
    assert result.lines == ["a\t1", "b\t2 ⇒a"]
    assert result.problems == [("idx-reference-unknown", 2)]


@pytest.mark.parametrize(
    ("first", "last"), [("xii", "3"), ("2-9", "2-11"), ("3.9", "3.10"), ("九", "一二")]
)
def test_a_range_keeps_both_its_ends(first, last):
    result = compiled(idx(("a|(", first), ("a|)", last)), "a.idx")
    assert (result.lines, result.problems) == ([f"a\t{first}–{last}"], [])


@pytest.mark.parametrize(("bare", "keyed"), [("インク", "いんく@インク"), ("Ink", "ink@Ink")])
def test_keys_that_are_spelt_differently_make_two_headings_as_in_mendex(bare, keyed):
    result = compiled(idx((bare, 1), (keyed, 3)), "a.idx")
    assert sorted(result.lines) == [f"{bare}\t1", f"{bare}\t3"]
    assert result.problems == [("mendex-keys-differ", 2)]
