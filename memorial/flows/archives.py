"""Zip archives, unpacked in memory and within the limits."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from memorial.errors import InputError, Problem
from memorial.flows.limits import Budget

ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    ValueError,
    IndexError,  # a member with no name
    NotImplementedError,
)
# Python bounds what it inflates at a time only for these two methods.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


@contextmanager
def _reporting_damage(place: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        message = "o arquivo está danificado ou incompleto. Baixe-o ou salve-o de novo."
        raise InputError(Problem(message, place)) from error


def unpack(content: bytes, place: str, budget: Budget) -> dict[str, bytes]:
    """Each member's content by its name. Sizes are checked before anything is inflated."""
    Budget().unpack(place, content.count(b"PK\x01\x02"), 0)  # before the directory is parsed
    with _reporting_damage(place), zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = [member for member in archive.infolist() if not member.is_dir()]
        budget.unpack(place, len(members), sum(m.file_size for m in members))
        unpacked = {}
        for member in members:
            if member.flag_bits & 1 or member.compress_type not in _METHODS:
                message = (
                    "o zip tem senha ou usa uma compressão incomum. "
                    "Extraia o arquivo de vazões e informe-o diretamente."
                )
                raise InputError(Problem(message, place))
            with archive.open(member) as file:
                unpacked[member.filename] = file.read(member.file_size + 1)
        return unpacked
