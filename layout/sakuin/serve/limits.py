"""What one request may cost the server."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Limits:
    """The names are those that `--limit` takes."""

    upload: int = 32  # MB in a request
    time: int = 120  # seconds for a render, and for receiving a request
    memory: int = 2048  # MB in a worker
    workers: int = min(os.cpu_count() or 1, 4)
    queue: int = 16  # requests waiting for a worker

    def for_own_job(self) -> Limits:
        """The job under review is the operator's own, and may be a whole volume."""
        return replace(self, time=5 * self.time, memory=4 * self.memory)
