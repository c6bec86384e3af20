"""The routes of the pages. They are internal: only static/ may rely on them."""
