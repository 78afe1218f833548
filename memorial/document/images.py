"""The engineer's pictures, made fit for every format: upright, in RGB and no larger than needed."""

import io
import warnings
from functools import lru_cache
from pathlib import Path

from memorial.document.figures import Image
from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE, read_bytes

LARGEST_FILE = 20 * MEBIBYTE
MOST_MEGAPIXELS = 60
_LONGEST_SIDE = 2000  # pixels: 300 dpi across the text block


class _TooManyPixelsError(Exception):
    pass


@lru_cache(maxsize=32)  # alternatives and rebuilds meet the same pictures again
def _prepared(content: bytes) -> Image:
    from PIL import Image as Pillow
    from PIL import ImageFile, ImageOps

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on
    try:
        picture: Pillow.Image = Pillow.open(io.BytesIO(content), formats=["PNG", "JPEG"])
    except Pillow.DecompressionBombError as error:
        raise _TooManyPixelsError from error
    if picture.width * picture.height > MOST_MEGAPIXELS * 1e6:  # known from the header alone
        raise _TooManyPixelsError
    is_png = picture.format == "PNG"
    picture.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
    if picture.mode.startswith("I"):  # 16-bit grey, which a plain conversion turns white
        picture = picture.point(lambda level: level / 257)
    picture = picture.convert("RGBA" if picture.has_transparency_data else "RGB")
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    ImageOps.exif_transpose(picture, in_place=True)
    picture.info.clear()
    buffer = io.BytesIO()
    picture.save(buffer, "PNG" if is_png else "JPEG", quality=90)
    return Image(buffer.getvalue(), "image/png" if is_png else "image/jpeg", picture.size)


def read_image(path: Path) -> Image:
    content = read_bytes(path, LARGEST_FILE)
    try:
        with warnings.catch_warnings(action="ignore"):
            return _prepared(content)
    except _TooManyPixelsError as error:
        message = f"a imagem passa do limite de {MOST_MEGAPIXELS} megapixels. Reduza-a."
        raise InputError(Problem(message, str(path))) from error
    except (OSError, ValueError, SyntaxError) as error:
        message = "a imagem está danificada ou não é PNG nem JPEG. Salve-a em um desses formatos."
        raise InputError(Problem(message, str(path))) from error
