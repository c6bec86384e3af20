"""Pages or an Index to a file. One module per format; `Writer` is what a plug-in provides."""

from sakuin.write.writer import Volume, Writer

__all__ = ["Volume", "Writer"]
