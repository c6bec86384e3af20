"""PDF, with our own Type0 fonts: reportlab's cannot embed CFF or set vertically."""

from sakuin.write.pdf.document import write_pdf
from sakuin.write.writer import Writer

writer = Writer(lambda volume: [write_pdf(volume)[0]], "application/pdf")

__all__ = ["write_pdf", "writer"]
