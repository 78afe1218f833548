"""How the project's values were understood, where they could have been meant otherwise."""

from memorial.document import Sheet
from memorial.document.prose import prose
from memorial.project.remarks import Remark

_MOST_SHOWN = 12


def _brief(remarks: list[Remark]) -> list[str]:
    """A long profile may repeat one remark at each of its points."""
    texts = [str(each) for each in remarks[:_MOST_SHOWN]]
    if rest := remarks[_MOST_SHOWN:]:
        lines = ", ".join(dict.fromkeys(str(each.place.line) for each in rest))
        texts.append(f"Leituras semelhantes foram feitas nas linhas {lines}.")
    return texts


def write_remarks(sheet: Sheet, remarks: list[Remark]) -> None:
    if plain := [each for each in remarks if not each.warning]:
        sheet.say("Alguns dados do arquivo de projeto foram interpretados:")
        sheet.bullets([prose("{text}", text=text) for text in _brief(plain)])
    for id in dict.fromkeys(each.warning for each in remarks if each.warning):
        texts = _brief([each for each in remarks if each.warning == id])
        sheet.warn(id, "{text}", text=" ".join(texts))
