"""Terms for a book that has no list: its phrases and names, the likeliest headings first."""
