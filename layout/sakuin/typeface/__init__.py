"""Faces, fallback, shaping and subsetting."""
