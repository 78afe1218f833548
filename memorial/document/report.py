"""The whole document, from which every output is made."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from string import ascii_uppercase
from typing import TypeVar

from memorial.document.blocks import Block, Chapter, Check, Heading, Notice, Record, Unverified
from memorial.document.citations import cite_once
from memorial.document.figures import Figure, Image, Picture
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.notation.quantity import Quantity

B = TypeVar("B", bound=Block)
DATA_SHEET = "ficha_tecnica"  # the id of its chapter, and of its table


@dataclass(frozen=True)
class Cover:
    title: str
    plant: str
    location: str
    code: str
    firm: str
    client: str
    engineer: str
    crea: str
    art: str
    revisions: list[tuple[str, str, str]]  # mark, date and description, oldest first
    colour: str = "#17456e"
    logo: Image | None = None
    watermark: str = ""

    @property
    def revision(self) -> str:
        return self.revisions[-1][0] if self.revisions else ""


@dataclass(frozen=True)
class Input:
    """A value of the project file under its key, with the quantities that it holds."""

    key: str
    title: str
    text: str
    quantities: tuple[Quantity, ...] = ()


@dataclass(frozen=True)
class Issue:
    """What goes on paper. The data formats are always whole."""

    short: bool = False
    chapters: tuple[str, ...] = ()  # by id; none means all


def blocks_of(chapters: list[Chapter], kind: type[B]) -> Iterator[B]:
    return (block for chapter in chapters for block in chapter.blocks if isinstance(block, kind))


def identified(blocks: list[Block]) -> Iterator[Record]:
    """The results that have an id."""
    for block in blocks:
        if isinstance(block, Step) and block.id:
            yield Record(block.id, block.result, block.result.symbol.description)
        elif isinstance(block, Record):
            yield block


def records_of(chapters: list[Chapter]) -> dict[str, Record]:
    records: dict[str, Record] = {}
    for record in (record for chapter in chapters for record in identified(chapter.blocks)):
        if records.setdefault(record.id, record) is not record:
            raise ValueError(f"two results have the id {record.id}")
    return records


@dataclass
class Document:
    name: str  # the output files' name, without the extension
    cover: Cover
    chapters: list[Chapter]
    inputs: list[Input]
    highlights: list[tuple[str, Quantity]]
    project_file: Path
    named_files: dict[str, Path]  # by the name that the project gives each
    provenance: str = ""  # the program's version and the hash of the inputs, as they print
    changed: frozenset[str] = frozenset()  # ids of results and checks to mark in the margin
    alternatives: dict[str, "Document"] = field(default_factory=dict)
    alternative: str = ""  # which of the project's alternatives this is, if it is one
    adopted: list[Quantity] = field(default_factory=list)  # the defaults that were used
    # The bytes that were calculated from: the project file first, then each file by its name there.
    sources: dict[str, bytes] = field(default_factory=dict, repr=False)
    output_warnings: list[str] = field(default_factory=list)  # for the terminal, from the formats
    issue: Issue = field(default_factory=Issue)
    whole: "Document | None" = field(default=None, repr=False)  # of which this is a partial issue

    def __post_init__(self) -> None:
        self.renumber()

    def renumber(self) -> None:
        """Call it after any change of chapters: numbers and citations follow the reading."""
        cite_once(self.chapters)
        counts: Counter[object] = Counter()
        for chapter in self.printed_chapters:
            counts[chapter.place] += 1
            if chapter.place == "body":
                chapter.number = str(counts["body"])
            elif chapter.place == "appendix":
                chapter.number = ascii_uppercase[counts["appendix"] - 1]
            headings = [block for block in chapter.blocks if isinstance(block, Heading)]
            is_divided = chapter.number and len(headings) > 1  # there is no 4.1 without a 4.2
            for at, heading in enumerate(headings, 1):
                heading.number = f"{chapter.number}.{at}" if is_divided else ""
            for block in chapter.printed_blocks:
                if isinstance(block, Step | Table | Figure | Picture):
                    counts[block.kind] += 1
                    block.number = str(counts[block.kind])

    @property
    def printed_chapters(self) -> list[Chapter]:
        return [chapter for chapter in self.chapters if chapter.printed_blocks]

    def blocks(self, kind: type[B]) -> list[B]:
        return list(blocks_of(self.chapters, kind))

    @property
    def records(self) -> dict[str, Record]:
        return records_of(self.chapters)

    @property
    def checks(self) -> list[Check]:
        return self.blocks(Check)

    @property
    def unverified(self) -> list[Unverified]:
        return list(dict.fromkeys(self.blocks(Unverified)))

    @property
    def notices(self) -> list[Notice]:
        return self.blocks(Notice)
