"""How much a flow file may hold. Each limit is well above any real file's size."""

from dataclasses import dataclass

from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE
from memorial.notation.numbers import format_number

LARGEST_FILE = 64 * MEBIBYTE
LARGEST_EXPANSION = 256 * MEBIBYTE
DEEPEST_NESTING = 4
MOST_MEMBERS = 5000
MOST_ROWS = 1_500_000
MOST_CELLS = 10_000_000
MOST_COLUMNS = 2000
MOST_FIELDS = 4_000_000  # of a JSON or XML file, each of which costs more memory than a cell
DEEPEST_TREE = 100
HEAD_ROWS = 200  # the header must be among these
YEARS = range(1800, 2201)
LARGEST_FLOW = 500_000.0  # m³/s; the Amazon's floods stay below it


def past_limit(place: str, limit: int, what: str) -> InputError:
    message = (
        f"o arquivo passa do limite de {format_number(limit, 0)} {what}. "
        "Salve em outro arquivo só a série de vazões que interessa."
    )
    return InputError(Problem(message, place))


@dataclass
class Budget:
    """What one file has used so far, with everything that is packed inside it."""

    expanded: int = 0
    members: int = 0
    rows: int = 0
    cells: int = 0

    def unpack(self, place: str, members: int, size: int) -> None:
        self.members += members
        self.expanded += size
        if self.members > MOST_MEMBERS:
            raise past_limit(place, MOST_MEMBERS, "arquivos compactados")
        if self.expanded > LARGEST_EXPANSION:
            raise past_limit(place, LARGEST_EXPANSION // MEBIBYTE, "MB depois de descompactado")

    def load(self, place: str, rows: int, cells: int) -> None:
        self.rows += rows
        self.cells += cells
        if self.rows > MOST_ROWS:
            raise past_limit(place, MOST_ROWS, "linhas")
        if self.cells > MOST_CELLS:
            raise past_limit(place, MOST_CELLS, "células")
