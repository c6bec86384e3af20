"""BibTeX, RIS and CSL-JSON."""
