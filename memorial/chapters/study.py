"""What a chapter writes in. Each has its own, so that the order of calculation leaves no mark."""

from dataclasses import dataclass, field

from memorial.document import Sheet
from memorial.document.blocks import Chapter
from memorial.model.site import Site
from memorial.project.fields import leaf_of
from memorial.project.schema import Project
from memorial.project.section import Section
from memorial.project.walk import describe


@dataclass(frozen=True)
class Page:
    chapter: Chapter  # one without an id continues the chapter that is read before it
    sheet: Sheet


@dataclass(frozen=True)
class Earlier:
    """All that is read before a chapter. Asking for it puts that chapter after all of it."""

    chapters: list[Chapter]


@dataclass(frozen=True)
class Notebook:
    """For what is written before the gross head and the design flow are known."""

    project: Project
    pages: list[Page] = field(default_factory=list, kw_only=True)

    def chapter(self, id: str, title: str, prefix: str = "") -> Sheet:
        """Start a chapter. Its results' ids begin with `prefix`, or else with its own id."""
        sheet = Sheet(prefix or id)
        self.pages.append(Page(Chapter(id, title, sheet.blocks), sheet))
        return sheet

    def continued(self, prefix: str) -> Sheet:
        """Go on with the chapter that is read before this one."""
        return self.chapter("", "", prefix)

    def assume(self, section: Section, key: str) -> None:
        """List a choice in the table of inputs, if it was left at its default."""
        owner = type(section)
        kind = leaf_of(owner, key)
        if kind and kind.origin and not section.given(key):
            title, text = owner.model_fields[key].title, describe(owner, key, getattr(section, key))
            self.pages[-1].sheet.choices.append((str(title), text, kind.origin))


@dataclass(frozen=True)
class Study(Site, Notebook):
    """A notebook, with the site at hand."""
