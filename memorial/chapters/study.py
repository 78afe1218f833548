"""What the chapters of one report share. They are written in the order in which they are read."""

from dataclasses import dataclass, field
from typing import Any, TypeVar

from memorial.document.blocks import Chapter
from memorial.document.report import Document
from memorial.document.sheet import Sheet
from memorial.notation.bibliography import Origin
from memorial.notation.quantity import Quantity
from memorial.project.fields import leaf_of
from memorial.project.schema import Project
from memorial.project.section import Section
from memorial.project.walk import describe

T = TypeVar("T")


@dataclass(frozen=True)
class Loss:
    """One part's head loss at the design flow."""

    title: str
    head: Quantity
    length: float = 0.0  # along the waterway


@dataclass(frozen=True)
class Assumption:
    """A default that is not a number."""

    title: str
    text: str
    origin: Origin
    chapter: Chapter


@dataclass
class Study:
    """A chapter hands a result to later ones by `publish`; they find it by its type."""

    project: Project
    chapters: list[tuple[Chapter, Sheet]] = field(default_factory=list)
    losses: list[Loss] = field(default_factory=list)  # from upstream to downstream
    assumptions: list[Assumption] = field(default_factory=list)
    alternatives: dict[str, Document] = field(default_factory=dict)
    known_head: Quantity | None = None
    known_flow: Quantity | None = None
    _results: dict[type, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # A chapter that chooses a size replaces `project`; this one stays as it was typed.
        self.typed_project = self.project

    def chapter(self, id: str, title: str, prefix: str = "") -> Sheet:
        """Start a chapter. Its results' ids begin with `prefix`, or else with its own id."""
        sheet = Sheet(prefix or id)
        self.chapters.append((Chapter(id, title, sheet.blocks), sheet))
        return sheet

    def publish(self, result: T) -> T:
        self._results[type(result)] = result
        return result

    def find(self, kind: type[T]) -> T | None:
        return self._results.get(kind)

    def get(self, kind: type[T]) -> T:
        result: T = self._results[kind]
        return result

    def assume(self, section: Section, key: str) -> None:
        """List a choice in the table of inputs, if it was left at its default."""
        owner = type(section)
        kind = leaf_of(owner, key)
        if kind and kind.origin and not section.given(key):
            text = describe(owner, key, getattr(section, key))
            self.assumptions.append(
                Assumption(
                    str(owner.model_fields[key].title), text, kind.origin, self.chapters[-1][0]
                )
            )

    @property
    def gross_head(self) -> Quantity:
        if self.known_head is None:
            message = "falta a queda bruta. Informe-a, ou então nivel_montante e nivel_jusante."
            raise self.project.usina.refusal("queda_bruta", message)
        return self.known_head

    @property
    def design_flow(self) -> Quantity:
        if self.known_flow is None:
            message = "falta a vazão. Informe-a, ou então potencia_instalada e os rendimentos."
            raise self.project.usina.refusal("vazao_projeto", message)
        return self.known_flow

    @property
    def gravity(self) -> Quantity:
        return self.project.constantes.gravidade

    @property
    def density(self) -> Quantity:
        return self.project.constantes.massa_especifica_agua

    @property
    def viscosity(self) -> Quantity:
        return self.project.constantes.viscosidade
