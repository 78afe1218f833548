"""The .docx container: its parts, its pictures, and the same bytes on every run."""

import io
import zipfile

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from memorial.document.figures import Image
from memorial.output.formats import NO_DATE
from memorial.output.word.xml import Xml, element, legal, w

_EMU_PER_POINT = 12700
_LONGEST_PROPERTY = 255
_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"


class _MainPart(Part):
    """Its content comes last, because it names the other parts by their relationship to it."""

    content = b""

    @property
    def blob(self) -> bytes:
        return self.content


class Package:
    def __init__(self) -> None:
        self._package = OpcPackage()
        self._main = _MainPart(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._package.relate_to(self._main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        self._count = 0

    def add(self, kind: str, content: bytes, suffix: str = "") -> str:
        """Add the styles, numbering, settings, a header or a footer. Returns its id."""
        media_type = getattr(CONTENT_TYPE, f"WML_{kind.upper()}")
        part = Part(PackURI(f"/word/{kind}{suffix}.xml"), media_type, content)
        return self._main.relate_to(part, getattr(RELATIONSHIP_TYPE, kind.upper()))

    def picture(self, image: Image, width: float, description: str) -> Xml:
        """A run with the image, `width` points wide."""
        self._count += 1
        name = f"image{self._count}.{image.media_type.removeprefix('image/')}"
        part = Part(PackURI(f"/word/media/{name}"), image.media_type, image.content)
        link = {"r:embed": self._main.relate_to(part, RELATIONSHIP_TYPE.IMAGE)}
        across = round(width * _EMU_PER_POINT)
        extent = {"cx": across, "cy": round(across * image.pixels[1] / image.pixels[0])}
        stretched = element("a:stretch", element("a:fillRect"))
        picture = element(
            "pic:pic",
            element("pic:nvPicPr", element("pic:cNvPr", id=0, name=name), element("pic:cNvPicPr")),
            element("pic:blipFill", element("a:blip", **link), stretched),
            element(
                "pic:spPr",
                element("a:xfrm", element("a:off", x=0, y=0), element("a:ext", **extent)),
                element("a:prstGeom", element("a:avLst"), prst="rect"),
            ),
        )
        inline = element(
            "wp:inline",
            element("wp:extent", **extent),
            element("wp:docPr", id=self._count, name=name, descr=description),
            element("a:graphic", element("a:graphicData", picture, uri=_PICTURE)),
            **dict.fromkeys(["distT", "distB", "distL", "distR"], 0),
        )
        return w("r", w("drawing", inline))

    def save(self, body: bytes, **about: str) -> bytes:
        """`about` has the file's properties, such as its title and author."""
        self._main.content = body
        core = self._package.core_properties
        core.created = core.modified = NO_DATE
        for name, text in {"last_modified_by": "", **about}.items():
            setattr(core, name, legal(text)[:_LONGEST_PROPERTY])
        dated = io.BytesIO()
        self._package.save(dated)
        return _undated(dated)


def _undated(archive: io.BytesIO) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
