"""What PDF/X asks of the file as a whole."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from sakuin.proof.pdf_file import dig
from sakuin.proof.preflight.faults import Faults
from sakuin.style.printing_conditions import is_reference_name

_CLAIM = re.compile(rb"""GTS_PDFXVersion\s*(?:=\s*["']|>)\s*(PDF/X-[^"'<\s]+)""")
_NEWEST_PDF = {"PDF/X-1:2001": "1.3", "PDF/X-1a:2001": "1.3", "PDF/X-1a:2003": "1.4",
               "PDF/X-4": "1.6"}  # fmt: skip
_INFO = ("/Title", "/CreationDate", "/ModDate")
_XMP = ("title", "CreateDate", "ModifyDate", "Trapped", "DocumentID", "VersionID", "RenditionClass")
_ACTIVE = (("/AA",), ("/OpenAction", "/S"), ("/Names", "/JavaScript"), ("/Names", "/EmbeddedFiles"),
           ("/AcroForm", "/Fields"))  # fmt: skip


def check_document(reader: Any, faults: Faults) -> bool:
    """Whether it claims X-4. Any other file is held to the stricter rules of X-1a."""
    catalog, info = dig(reader.trailer, "/Root"), dig(reader.trailer, "/Info")
    metadata = dig(catalog, "/Metadata")
    xmp = metadata.get_data() if hasattr(metadata, "get_data") else b""
    in_xmp = _CLAIM.search(xmp)
    claim = str(dig(info, "/GTS_PDFXVersion") or (in_xmp[1].decode("latin-1") if in_xmp else ""))
    is_x4 = claim == "PDF/X-4"
    version = max(reader.pdf_header[5:8], str(dig(catalog, "/Version") or "").lstrip("/"))
    if claim not in _NEWEST_PDF:
        faults.add("press-not-pdfx")
    elif version > _NEWEST_PDF[claim]:
        faults.add("press-version", version=version, claim=claim, newest=_NEWEST_PDF[claim])
    missing = [*(_missing_from_xmp(xmp) if is_x4 else _missing_from_info(info, claim))]
    if missing := missing + ["ID"] * (not dig(reader.trailer, "/ID")):
        faults.add("press-metadata", names=", ".join(missing))
    if lacking := _intent_lacks(catalog, is_x4, version):
        faults.add("press-intent", name=lacking)
    for path in _ACTIVE:
        if dig(catalog, *path):
            faults.add("press-active", name="".join(path))
    if not is_x4 and dig(catalog, "/OCProperties"):
        faults.add("press-active", name="/OCProperties")
    return is_x4


def _missing_from_info(info: Any, claim: str) -> Iterator[str]:
    yield from (name[1:] for name in _INFO if not dig(info, name))
    if dig(info, "/Trapped") not in ("/True", "/False"):
        yield "Trapped"
    if claim == "PDF/X-1:2001" and dig(info, "/GTS_PDFXConformance") != "PDF/X-1a:2001":
        yield "GTS_PDFXConformance"


def _missing_from_xmp(xmp: bytes) -> Iterator[str]:
    names = ("GTS_PDFXVersion", *_XMP)
    return (f"XMP {name}" for name in names if not re.search(rf":{name}\b".encode(), xmp))


def _intent_lacks(catalog: Any, is_x4: bool, version: str) -> str:
    """The first thing that is wrong with the output intent, by its name in the standard."""
    intents = [
        each for each in dig(catalog, "/OutputIntents") or () if dig(each, "/S") == "/GTS_PDFX"
    ]
    if len(intents) != 1:
        return "GTS_PDFX"
    if not (condition := dig(intents[0], "/OutputConditionIdentifier")):
        return "OutputConditionIdentifier"
    profile = dig(intents[0], "/DestOutputProfile")
    if profile is None:
        if is_x4 or not (registry := dig(intents[0], "/RegistryName")):
            return "DestOutputProfile"
        is_known = "color.org" not in str(registry) or is_reference_name(str(condition))
        return "" if is_known else f"OutputConditionIdentifier ({condition})"
    header = profile.get_data()[:40]
    is_for_print = header[12:20] in (b"prtrGRAY", b"prtrCMYK") and header[36:] == b"acsp"
    if is_for_print and header[8] > 2 and version < "1.5":  # ISO 32000 8.6.5.5
        return f"DestOutputProfile (ICC {header[8]}, PDF {version})"
    return "" if is_for_print else "DestOutputProfile"
