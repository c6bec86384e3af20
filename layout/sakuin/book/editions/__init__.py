"""Locators that exist already: checked against the book, and carried to its next edition."""
