"""What a file says of itself: its Info, XMP and PDF/X output intent."""

from __future__ import annotations

import re
from typing import NamedTuple

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Source
from sakuin.style.printing_conditions import reference_name, usual_names
from sakuin.write.pdf.icc import GRAY_NAME, gray_profile, shop_profile
from sakuin.write.pdf.store import Store
from sakuin.write.pdf.syntax import stream, text
from sakuin.write.writer import Volume

_XMP = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:xmpMM="http://ns.adobe.com/xap/1.0/mm/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfxid="http://www.npes.org/pdfx/ns/id/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>
<xmp:CreateDate>{date}</xmp:CreateDate><xmp:ModifyDate>{date}</xmp:ModifyDate>
<xmp:MetadataDate>{date}</xmp:MetadataDate><xmp:CreatorTool>Sakuin</xmp:CreatorTool>
<xmpMM:DocumentID>uuid:{id}</xmpMM:DocumentID><xmpMM:InstanceID>uuid:{id}</xmpMM:InstanceID>
<xmpMM:VersionID>1</xmpMM:VersionID><xmpMM:RenditionClass>default</xmpMM:RenditionClass>
<pdf:Producer>Sakuin</pdf:Producer><pdf:Trapped>False</pdf:Trapped>
<pdfxid:GTS_PDFXVersion>PDF/X-4</pdfxid:GTS_PDFXVersion>
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>"""


class Identity(NamedTuple):
    info: str
    catalog: str  # keys for the catalog
    version: tuple[int, int]


def standard(volume: Volume) -> str:
    """x1a, x4 or none. Only a final claims PDF/X."""
    return volume.style.press.pdfx if volume.stage == "final" else "none"


def date(volume: Volume) -> str:
    return f"(D:{volume.date:%Y%m%d%H%M%S}+00'00')"


def identity(store: Store, volume: Volume) -> Identity:
    title = re.sub(r"[\x00-\x1f]", " ", volume.title)
    info = (
        f"/Title{text(title)}/Creator(Sakuin)/Producer(Sakuin)/CreationDate{date(volume)}"
        f"/ModDate{date(volume)}/Trapped/False"
    )
    if standard(volume) == "none":
        return Identity(f"<<{info}>>", "", (1, 4))
    intent = f"/OutputIntents[<</Type/OutputIntent/S/GTS_PDFX{_condition(store, volume)}>>]"
    if standard(volume) == "x1a":
        claim = "/GTS_PDFXVersion(PDF/X-1:2001)/GTS_PDFXConformance(PDF/X-1a:2001)"
        return Identity(f"<<{info}{claim}>>", intent, (1, 3))
    metadata = _metadata(store, volume, title)
    return Identity(f"<<{info}/GTS_PDFXVersion(PDF/X-4)>>", f"{intent}/Metadata {metadata}", (1, 6))


def _metadata(store: Store, volume: Volume, title: str) -> str:
    from html import escape
    from uuid import UUID

    xmp = _XMP.format(
        title=escape(title), date=f"{volume.date:%Y-%m-%dT%H:%M:%S}+00:00",
        id=UUID(store.digest(), version=3),
    )  # fmt: skip
    return store.add(stream(xmp.encode(errors="replace"), "/Type/Metadata/Subtype/XML", level=0))


def _condition(store: Store, volume: Volume) -> str:
    """X-1a may name a registered condition; X-4 must carry a profile."""
    press = volume.style.press
    if press.profile:
        name, (profile, channels) = press.profile.stem, shop_profile(press.profile)
        if (
            press.pdfx == "x1a" and profile[8] > 2
        ):  # PDF 1.3 knows only version 2 (ISO 32000 8.6.5.5)
            raise SakuinError(problem("profile-too-new", Source(str(press.profile))))
    elif press.pdfx == "x4":
        name, profile, channels = GRAY_NAME, gray_profile(), 1
    else:
        return _registered(press.condition)
    embedded = store.add(stream(profile, f"/N {channels}"))
    return f"/OutputConditionIdentifier(Custom)/Info{text(name)}/DestOutputProfile {embedded}"


def _registered(condition: str) -> str:
    name, known = reference_name(condition), usual_names()
    if name is None:
        choices = ", ".join(f"{name} ({usual})" for name, usual in known.items())
        raise SakuinError(problem("condition-unknown", name=condition, choices=choices))
    return (
        f"/OutputConditionIdentifier{text(name)}/Info{text(known.get(name, name))}"
        "/RegistryName(http://www.color.org)"
    )
