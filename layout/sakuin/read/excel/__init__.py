"""What is inside an xlsx file: sheets, strings, cell styles and number formats."""

UNCALCULATED = "#FORMULA!"
"""Stands for a formula whose result the file does not hold."""
