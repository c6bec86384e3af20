"""How well terms are found, proposed, checked and carried, against real books' own indexes.

    python tests/bench/books.py [--fit]

Each book is measured with weights fitted to the other three. --fit prints the weights of all four,
for styles/tables/book-ranking.yaml. The books are in ../shared/data/books.
"""

import csv
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from logistic import Example, fit
from measure import SAKUIN, SHARED, measure
from pypdf import PdfWriter

from sakuin.book import Carrier, Term, check_pages, find_pages, read_book
from sakuin.book.finding.ranking import score, weighed
from sakuin.book.folding import fold
from sakuin.book.proposing.proposals import phrases_of, ranked
from sakuin.locators import parse_folio
from sakuin.model.records import Record
from sakuin.style.folders import table
from sakuin.style.load import load_style

BOOKS = SHARED / "data" / "books"
INDEXED = ("mysql", "math", "jlshort", "koyobun")
RULES = table("book-ranking")
LEVELS = ("any", "pages")  # the same for all of a term's pages
PAGES_UNFITTED = {"defined": RULES["pages"]["defined"]}
TERMS_UNFITTED = {name: RULES["terms"][name] for name in ("defined", "mentions")}


def truth_of(path):
    pages = defaultdict(set)
    with path.open(encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            pages[row["term"]].add(row["page"])
    return pages


class Indexed:
    """A book, the pages that its author gave each term, and those that we find."""

    def __init__(self, name, pdf="book.pdf", truth="truth.tsv"):
        self.book = read_book(BOOKS / name / pdf)
        self.truth = truth_of(BOOKS / name / truth)
        self.pairs = sum(map(len, self.truth.values()))
        found = find_pages(self.book, [Term((term,)) for term in self.truth])
        self.found = list(zip(self.truth.values(), found, strict=True))
        self.keys = set(map(fold, self.truth))

    def accuracy(self, choose):
        chosen = [
            each.page.folio in pages for pages, found in self.found for each in choose(pages, found)
        ]
        return Accuracy(sum(chosen) / self.pairs, mean(chosen))

    def weigh(self, weights):
        for _, found in self.found:
            score(found, weights, RULES["best"])

    def contests(self):
        """For each listed page and unlisted page of a term, how their signs differ."""
        for pages, found in self.found:
            whole = [each for each in found if not each.is_inside_words]
            for won in [each.signs for each in whole if each.page.folio in pages][:4]:
                for lost in [each.signs for each in whole if each.page.folio not in pages][:5]:
                    lead = {sign: won.get(sign, 0) - lost.get(sign, 0) for sign in won | lost}
                    yield Example(lead, True, weighed(lead, PAGES_UNFITTED))

    def listings(self, weights):
        for pages, found in self.found:
            for each in found:
                if not each.is_inside_words:
                    yield Example(
                        each.signs | {"any": 1},
                        each.page.folio in pages,
                        weighed(each.signs, weights),
                    )

    def headings(self):
        for phrase in self.book.helper(phrases_of):
            yield Example(
                phrase.signs | {"any": 1},
                fold(phrase.spelling) in self.keys,
                weighed(phrase.signs, TERMS_UNFITTED),
            )

    def proposed(self, weights):
        phrases = ranked(self.book.helper(phrases_of), weights)[: 3 * len(self.truth)]
        keys = {fold(phrase.spelling) for phrase in phrases}
        return mean(fold(term) in keys for term in self.truth)

    def questioned(self, shift):
        """The share of locators that get not-on-page, when all are moved by `shift`."""
        records = []
        for term, pages in self.truth.items():
            for folio in map(parse_folio, sorted(pages)):
                moved = str(folio._replace(number=folio.number + shift))
                if folio.number + shift > 0 and not (shift and moved in pages):
                    records.append(Record({"term": term, "page": moved}, "index", len(records)))
        found = check_pages(self.book, records, load_style({}))
        return sum(each.code == "not-on-page" for each in found) / len(records)


class Accuracy(NamedTuple):
    recall: float
    precision: float


def page_weights(books):
    """The order of a term's pages is fitted first, then the level that makes scores chances."""
    names = [name for name in RULES["pages"] if name not in (*LEVELS, *PAGES_UNFITTED)]
    order = fit([list(each.contests()) for each in books], names) | PAGES_UNFITTED
    return fit([list(each.listings(order)) for each in books], LEVELS) | order


def term_weights(books):
    return (
        fit(
            [list(each.headings()) for each in books],
            [name for name in RULES["terms"] if name not in TERMS_UNFITTED],
        )
        | TERMS_UNFITTED
    )


def left_out(book, others):
    book.weigh(page_weights(others))
    everything = book.accuracy(lambda pages, found: found)
    top = book.accuracy(
        lambda pages, found: sorted(found, key=lambda each: -each.score)[: len(pages)]
    )
    best = book.accuracy(lambda pages, found: [each for each in found if each.best])
    return {
        "recall of the author's pairs": everything.recall,
        "precision of all candidates": everything.precision,
        "precision with as many pages as the author gave": top.precision,
        "recall of --best": best.recall,
        "precision of --best": best.precision,
        "the author's terms among 3× as many proposals": book.proposed(term_weights(others)),
        "locators moved by one page that are caught": mean(map(book.questioned, (-1, 1))),
        "right locators questioned": book.questioned(0),
    }


def carried(old, new):
    """Over the terms that have equally many pages in both editions."""
    carrier = Carrier(old.book, new.book)
    moved = [
        (carrier.carry(Term((term,)), page), new.truth[term])
        for term, pages in old.truth.items()
        if len(new.truth.get(term, ())) == len(pages)
        for page in pages
    ]
    return mean(each.pages in right for each, right in moved), mean(
        bool(each.doubt) for each, _ in moved
    )


def timed():
    """Three books bound as one of 350 pages, and 1,000 of their terms."""
    with tempfile.TemporaryDirectory() as name:
        folder, bound = Path(name), PdfWriter()
        for part, pages in ("mysql", 133), ("jlshort", 96), ("tate-made", 121):
            bound.append(
                BOOKS / part / "book.pdf",
                pages=(0, pages),
                import_outline=False,
                excluded_fields=["/Annots"],
            )
        bound.write(folder / "book.pdf")
        terms = [term for name in INDEXED for term in truth_of(BOOKS / name / "truth.tsv")][:1000]
        with (folder / "terms.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([term] for term in ["term", *terms])
        return measure(
            *SAKUIN, "find", folder / "book.pdf", folder / "terms.csv", "-o", folder / "out.csv"
        )


def main():
    if not BOOKS.is_dir():
        print("skipped the books: the shared data is not beside the checkout")
        return
    if "--fit" not in sys.argv:  # first, or the command's peak memory would count ours
        print(f"350 pages, 1,000 terms: {timed()}\n")
    books = [Indexed(name) for name in INDEXED]
    if "--fit" in sys.argv:
        print("pages:", page_weights(books), "\nterms:", term_weights(books))
        return
    results = [left_out(book, [each for each in books if each is not book]) for book in books]
    print(f"| per cent | {' | '.join(INDEXED)} | mean |\n|{'---|' * 6}")
    for name in results[0]:
        values = [100 * result[name] for result in results]
        print(f"| {name} | {' | '.join(f'{value:.1f}' for value in (*values, mean(values)))} |")
    books[0].weigh(RULES["pages"])
    shares = []
    for edition in "old", "print":
        right, doubted = carried(
            Indexed("mysql", f"book-{edition}.pdf", f"truth-{edition}.tsv"), books[0]
        )
        shares.append(right)
        print(f"carried from mysql's {edition} edition: {right:.1%} right, {doubted:.1%} doubted")
    print(f"carried between the mysql editions: {mean(shares):.1%}")
    for pdf in "book.pdf", "book-noembed.pdf":
        found = Indexed("tate-made", pdf).accuracy(lambda pages, found: found)
        print(f"tate-made, {pdf}: recall {found.recall:.1%}, precision {found.precision:.1%}")


if __name__ == "__main__":
    main()
