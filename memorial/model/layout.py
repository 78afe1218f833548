"""The waterway's sections with the sizes to build: as typed, or as a search chose them."""

from dataclasses import dataclass, replace

from memorial.calc.circuit import Circuit, Part, QuadraticPart
from memorial.calc.siphon import SpentDrop, optimum_flow
from memorial.model.canal_reaches import canal_reaches
from memorial.model.intake_works import behind_intake, with_intake
from memorial.model.measured_roughness import adopted_roughness, measured_key, with_roughness
from memorial.model.reaches import parts_of
from memorial.model.site import Site
from memorial.project.schema import Project
from memorial.project.sections.canal import Canal
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.siphon import Siphon


@dataclass(frozen=True)
class Layout:
    canal: Canal | None
    aducao: Pipe | None
    conduto: Pipe | None
    sifao: Siphon | None
    canal_fuga: Canal | None

    @classmethod
    def as_typed(cls, project: Project) -> "Layout":
        """Before any search, but with the measured roughness if the project adopts it."""
        layout = cls(
            project.canal, project.aducao, project.conduto, project.sifao, project.canal_fuga
        )
        if not (project.afericao and (roughness := adopted_roughness(project))):
            return layout
        if measured_key(project, project.afericao) == "aducao":
            return replace(
                layout, aducao=layout.aducao and with_roughness(layout.aducao, roughness)
            )
        return replace(layout, conduto=layout.conduto and with_roughness(layout.conduto, roughness))

    def circuit(self, site: Site) -> Circuit:
        """At any flow. At the design flow it agrees with the printed steps."""
        if given := site.project.usina.perda_carga:
            return Circuit((QuadraticPart(given.value, site.design_flow.value),))
        rest = self.past_intake(site)
        if site.known_flow:
            return behind_intake(site, rest)
        # Only a siphon with a turbine asks this early, to find its flow of greatest power.
        return with_intake(site, rest, lambda whole: optimum_flow(whole, site.gross_head.value))

    def past_intake(self, site: Site) -> Circuit:
        """Without the intake and the desander, so it needs no design flow."""
        parts: list[Part] = []
        for section in (self.canal, self.aducao, self.conduto, self.sifao, self.canal_fuga):
            if isinstance(section, Canal):
                parts += [reach.part() for reach in canal_reaches(section)]
            elif isinstance(section, Siphon) and section.desnivel:
                pipe = Circuit(tuple(parts_of(site, section)))
                parts.append(SpentDrop(section.desnivel.value, pipe))
            elif section:
                parts += parts_of(site, section)
        return Circuit(tuple(parts))
