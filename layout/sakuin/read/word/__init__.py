"""Word documents: a table of records, an index typed as paragraphs, or a book's XE fields."""
