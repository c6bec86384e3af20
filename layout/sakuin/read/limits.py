"""Bounds on input, well above real use. docs/records.md lists them."""

MAX_FILE = 256 << 20  # bytes
MAX_UNPACKED = 512 << 20  # bytes in all the parts of an xlsx or a docx
MAX_TAGS = 3_000_000  # of XML, held in memory at once
MAX_CELLS = 30_000_000  # in a sheet
MAX_FIELD = 1_000_000  # characters in a cell
MAX_PARAGRAPH = 10_000_000  # characters in a line of running text
MAX_COLUMNS = 1000
MAX_NESTING = 32  # in JSON; TeX may go twice as deep, as a macro and its braces both count
