"""Bytes to Records. One module per format; `Reader` is what a plug-in provides."""

from sakuin.read.reader import InputFile, Reader
from sakuin.read.sources import read_records

__all__ = ["InputFile", "Reader", "read_records"]
