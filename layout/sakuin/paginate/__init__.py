"""Lines to pages: columns, figures, heads, folios and the marks of each stage."""
