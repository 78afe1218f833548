"""Which issue is asked for, in the project or on the command line."""

import re

from memorial.chapters.frame.own_words import chapter_named
from memorial.document.blocks import Chapter
from memorial.document.issue import is_frame
from memorial.document.report import Issue
from memorial.project.sections.document import DocumentSettings

_ALL = "todos"


def chapter_ids(names: str, printed: list[Chapter]) -> tuple[str, ...]:
    """From ids or titles parted by commas or semicolons. Raises ValueError for an unknown one.

    Those that every issue has, as the conclusion, may be named too.
    """
    listed = [name.strip() for name in re.split("[;,]", names) if name.strip()]
    if [name.lower() for name in listed] == [_ALL]:
        return ()
    options = [each for each in printed if each.place == "body" or is_frame(each)]
    return tuple(chapter_named(name, options) for name in listed)


def asked_for(settings: DocumentSettings, printed: list[Chapter]) -> Issue:
    try:
        return Issue(settings.emissao == "resumida", chapter_ids(settings.capitulos, printed))
    except ValueError as error:
        message = f"o memorial não tem esse capítulo: {error}"
        raise settings.refusal("capitulos", message) from error
