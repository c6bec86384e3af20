"""The index as one HTML file: headings, nested lists and links, with no script and no pages."""

from sakuin.write.html.document import write_html
from sakuin.write.writer import Writer

writer = Writer(write_html, "text/html; charset=utf-8")
