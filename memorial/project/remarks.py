"""How a value was understood, where the engineer might have meant otherwise."""

from dataclasses import dataclass

from memorial.project.tree import Place


@dataclass(frozen=True)
class Remark:
    text: str
    place: Place
    warning: str = ""  # the id of the warning, if it calls for one

    def __str__(self) -> str:
        return f"Em {self.place.key} (linha {self.place.line}), {self.text}"
