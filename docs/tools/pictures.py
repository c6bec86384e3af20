"""Draws the pictures of the manual from the samples."""

import io
from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw, ImageOps

import sakuin
from sakuin.system.pdfium import open_pdf

DOCS = Path(__file__).resolve().parents[1]
SAMPLES = DOCS.parent / "samples"
TABLE, GAP = 200, 16
GALLERY = [
    "a5-2col", "a5-tate-3dan", "shiroku-2col", "shiroku-tate-2dan", "bunko-2col", "bunko-tate-2dan",
    "b5-3col", "b5-tate-4dan", "a4-3col", "a4-kwic", "printer-1976", "a5-tate-text",
]  # fmt: skip


def pages(sample: str, numbers: list[int], dpi: int, **options: Any) -> list[Image.Image]:
    settings = {"press.pdfx": "none", **options.pop("settings", {})}
    pdf = io.BytesIO()
    job = SAMPLES / sample / "job.yaml"
    sakuin.build(job, stage="final", settings=settings, **options).write(pdf)
    with open_pdf(pdf.getvalue()) as document:
        return [document[n].render(dpi / 72).to_pil().convert("L") for n in numbers]


def beside(pictures: list[Image.Image], gap: int) -> Image.Image:
    width = sum(picture.width + gap for picture in pictures) - gap
    row = Image.new("L", (width, max(picture.height for picture in pictures)), TABLE)
    x = 0
    for picture in pictures:
        row.paste(picture, (x, (row.height - picture.height) // 2))
        x += picture.width + gap
    return row


def save(rows: list[Image.Image], name: str) -> None:
    turned = [row.transpose(Image.Transpose.TRANSPOSE) for row in rows]
    whole = beside(turned, GAP).transpose(Image.Transpose.TRANSPOSE)
    ImageOps.expand(whole, GAP, TABLE).point(lambda v: round(v / 17) * 17).save(
        DOCS / "images" / name, optimize=True
    )


def in_style(style: str) -> Image.Image:
    sample = "kwic" if "kwic" in style else "text" if "text" in style else "subject"
    (page,) = pages(sample, [0], 60, style=style)
    labelled = ImageOps.expand(page, (0, 0, 0, 24), TABLE)
    ImageDraw.Draw(labelled).text((0, page.height + 4), style, 0, font_size=16)
    return labelled


if __name__ == "__main__":
    across = pages("subject", [1, 2], 110, settings={"thumbs.show": True})
    down = pages("author", [2, 1], 110, style="a5-tate-3dan")
    save([beside(across, 1), beside(down, 1)], "spreads.png")
    shown = list(map(in_style, GALLERY))
    save([beside(shown[:6], GAP), beside(shown[6:9], GAP), beside(shown[9:], GAP)], "gallery.png")
    plain = {"proof.functions": False}
    specimens = [pages(s, [0], 130, settings=plain)[0] for s in ("specimen", "specimen-tate")]
    save([beside(specimens, GAP)], "specimen.png")
