"""Measured pieces to lines."""
