"""The bytes to save: unedited lines keep theirs, and new ones follow the ways of the file."""

import codecs
import re
from collections.abc import Iterator
from difflib import SequenceMatcher

from memorial.files import decode
from memorial.project.slips import tidy

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "",
}


def text_of(content: bytes) -> str:
    """What the page edits."""
    return tidy(decode(content))


def _lines(text: str) -> list[str]:
    return re.findall(r".*\n|.+", text)


def _is_windows_1252(content: bytes) -> bool:
    return not content.isascii() and content.decode(errors="ignore").isascii()


def _encoded(line: str, *, legacy: bool) -> bytes:
    """The program reads each line by itself, so one that Windows-1252 cannot hold may be UTF-8."""
    old_style = line.encode("cp1252", errors="replace")
    return old_style if legacy and decode(old_style) == decode(line.encode()) else line.encode()


def _merged(original: bytes, before: str, after: str, *, legacy: bool) -> Iterator[bytes]:
    kept, new = original.splitlines(keepends=True), _lines(after)
    ending = found[0].decode() if (found := re.search(rb"\r\n?|\n", original)) else "\n"
    has_tabs = re.search(rb"(?:^|[\r\n])\t+[^\s#]", original)
    for change, start, end, first, last in SequenceMatcher(None, _lines(before), new).get_opcodes():
        if change == "equal":
            yield from kept[start:end]
            continue
        for line in new[first:last]:
            if has_tabs:
                line = re.sub("^(?:  )+", lambda indent: "\t" * (len(indent[0]) // 2), line)
            yield _encoded(line.replace("\n", ending), legacy=legacy)


def content_like(original: bytes, text: str) -> bytes:
    """`text` with the encoding, line ends and indentation of the original, or else as UTF-8."""
    before = text_of(original)
    if text == before:
        return original
    mark = next((mark for mark in _MARKS if original.startswith(mark)), b"")
    wide, body = _MARKS.get(mark), original.removeprefix(mark)
    if wide:
        body = body.decode(wide, errors="replace").encode()
    body = b"".join(_merged(body, before, text, legacy=not mark and _is_windows_1252(body)))
    content = mark + (body.decode().encode(wide) if wide else body)
    return content if text_of(content) == text else text.encode()
