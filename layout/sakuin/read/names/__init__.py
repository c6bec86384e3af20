"""The one grammar of names, for tables and bibliographies alike. See docs/names.md."""
