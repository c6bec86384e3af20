"""Entries to lines, in logical axes: one code path for both directions."""
