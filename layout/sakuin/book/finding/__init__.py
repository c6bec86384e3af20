"""From a term to its pages: search forms, their mentions, and a score for each page."""
