"""From PDF files to pages of lines, with their folios. Start at `load.py`."""
