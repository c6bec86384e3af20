"""Sakuin: a typesetting engine for Japanese index volumes."""
