"""Loading and calculating must grow linearly with the alternatives and with the anchor blocks."""

import tempfile
from pathlib import Path

import memorial
from benchmarks.timing import ROOT, cpu_seconds, report


def _seconds(text: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "projeto.yaml")
        path.write_text(text, encoding="utf-8")
        return cpu_seconds(lambda: memorial.calculate(memorial.load(path)), repeats=3)


def _example(name: str) -> str:
    return (ROOT / "inputs" / f"{name}.yaml").read_text(encoding="utf-8")


def _with_alternatives(count: int) -> str:
    base = _example("rio-branco-alternativas").partition("\nalternativas:")[0]
    listed = (f"  A{n}:\n    conduto:\n      comprimento: {30 + n} m\n" for n in range(count))
    return f"{base}\nalternativas:\n{''.join(listed)}"


def _with_anchors_every(metres: int) -> str:
    return _example("ancoragem").replace(
        "\nancoragem:", f"\nancoragem:\n  distancia_maxima: {metres} m"
    )


def main() -> None:
    for what, few, many in [
        ("100 alternatives over 10", _with_alternatives(10), _with_alternatives(100)),
        ("209 anchor blocks over 20", _with_anchors_every(10), _with_anchors_every(1)),
    ]:
        seconds = _seconds(many)
        report(f"CPU time, {what} ({seconds:.2f} s)", seconds / _seconds(few), at_most=15)


if __name__ == "__main__":
    main()
