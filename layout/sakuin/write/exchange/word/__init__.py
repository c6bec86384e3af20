"""A Word document (ECMA-376 part 1), with the style's page, columns and running heads."""

from sakuin.write.exchange.word.document import write_docx
from sakuin.write.writer import Writer

writer = Writer(
    write_docx, "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
)
