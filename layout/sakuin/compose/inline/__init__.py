"""Text to measured pieces."""
