"""The book that is indexed: reading its PDF, and finding, checking and carrying locators."""

from sakuin.book.book import Book, page_image, read_book
from sakuin.book.editions.carrying import Carried, Carrier, carry_records
from sakuin.book.editions.checking import check_pages
from sakuin.book.finding.ranking import Candidate, find_pages
from sakuin.book.finding.terms import Term, term_of
from sakuin.book.giving import Choice, give_pages
from sakuin.book.pages import Box, Page
from sakuin.book.proposing.proposals import Proposal, propose_terms
from sakuin.book.selection import Selection, page_anchor, selected

__all__ = [
    "Book", "Box", "Candidate", "Carried", "Carrier", "Choice", "Page", "Proposal", "Selection",
    "Term", "carry_records", "check_pages", "find_pages", "give_pages", "page_anchor", "page_image",
    "propose_terms", "read_book", "selected", "term_of",
]  # fmt: skip
