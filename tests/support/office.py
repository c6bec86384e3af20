"""LibreOffice as the outside judge of Word files, and small Word files made by hand."""

import os
import shutil
import subprocess
from importlib.resources import files
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest

needs_office = pytest.mark.skipif(
    not shutil.which("soffice"), reason="LibreOffice is not installed"
)

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_LINKS = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>'
_LINK = '<Relationship Id="{0}" Target="{1}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{0}"/>'


def convert(paths, to):
    """Beside the first, with our own faces, since the machine may have no Japanese one."""
    folder = paths[0].parent
    fonts = folder / "fonts.conf"
    fonts.write_text(
        f"<fontconfig><dir>{files('pylopdf_fonts_jp')}</dir><cachedir>{folder}/cache</cachedir></fontconfig>",
        "utf-8",
    )
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", to, "--outdir", folder, *paths]
    env = os.environ | {"FONTCONFIG_FILE": str(fonts)}
    subprocess.run(command, env=env, capture_output=True, check=True, timeout=240)
    return [folder / f"{path.stem}.{to}" for path in paths]


def docx(body, **parts):
    """`parts` are such as styles and footnotes, each as the inside of its root."""
    with ZipFile(data := BytesIO(), "w", ZIP_DEFLATED) as archive:
        archive.writestr(
            "_rels/.rels", _LINKS.format(_LINK.format("officeDocument", "word/document.xml"))
        )
        links = "".join(_LINK.format(name, f"{name}.xml") for name in parts)
        archive.writestr("word/_rels/document.xml.rels", _LINKS.format(links))
        for name, inside in {"document": f"<w:body>{body}</w:body>", **parts}.items():
            archive.writestr(f"word/{name}.xml", f'<w:{name} xmlns:w="{W}">{inside}</w:{name}>')
    return data.getvalue()


def run(text, properties=""):
    inside = text.replace("\t", "</w:t><w:tab/><w:t>").replace("\n", "</w:t><w:br/><w:t>")
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{inside}</w:t></w:r>"


def paragraph(*parts, properties=""):
    inside = "".join(part if part.startswith("<") else run(part) for part in parts)
    return f"<w:p><w:pPr>{properties}</w:pPr>{inside}</w:p>"


def field(*code, result=""):
    """Each piece of the code is a run of its own, as Word leaves it after editing."""
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end")
    )
    runs = (
        each if each.startswith("<") else f"<w:r><w:instrText>{each}</w:instrText></w:r>"
        for each in code
    )
    return begin + "".join(runs) + (separate + result if result else "") + end
