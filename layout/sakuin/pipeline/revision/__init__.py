"""Setting a job again after a correction, redoing only what the correction changed.

Each stage keeps what it made last time, and falls back on doing all of it when it cannot tell:

    splice     compiles the corrected headings among a few others, and puts them in their places
    blocks     composes only the main headings whose entries are new
    resuming   makes up pages from just before the first change until they are as they were
    sheets     keeps a page that has not changed, with its fingerprint and its place in a PDF

tests/pipeline/test_revision.py shows that the result equals a full build's.
"""

from sakuin.pipeline.revision.revision import EVERY, Revision
from sakuin.pipeline.revision.sheets import Drawn, Sheet

__all__ = ["EVERY", "Drawn", "Revision", "Sheet"]
