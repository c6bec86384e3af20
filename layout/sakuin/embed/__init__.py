"""Sakuin inside someone else's ReportLab document."""

from sakuin.embed.canvas import draw_page
from sakuin.embed.flowable import Flowable

__all__ = ["Flowable", "draw_page"]
