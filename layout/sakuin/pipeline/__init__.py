"""The stages, called in order: Records -> Index -> Lines -> Pages -> file."""

from sakuin.pipeline.compile import CompiledPart, compile_job
from sakuin.pipeline.document import Document, Progress, run

__all__ = ["CompiledPart", "Document", "Progress", "compile_job", "run"]
