"""Time for each printed equation: the whole of `gerar` against handcalcs's LaTeX alone.

handcalcs gets the report's own equations, translated to Python, with the same numbers.
"""

import tempfile

import memorial
from benchmarks.peers import run_peer
from benchmarks.timing import MEMORIAL, ROOT, cpu_seconds, process_cost, report
from memorial.document.steps import Step
from memorial.notation.expression import Expr, Number, Operand, Operation
from memorial.output.equations import equation_svg

PROJECT = ROOT / "inputs" / "serra-alta.yaml"
_INFIX = {"+": " + ", "-": " - ", "*": " * ", "/": " / ", "^": " ** ", "sum": " + "}
_BINDING = {"+": 1, "-": 1, "sum": 1, "neg": 1, "*": 2, "/": 2, "^": 3}


def _source(node: Expr, values: dict[str, float], within: int = 0) -> str:
    """With only the parentheses that it needs: each pair costs handcalcs's parser dearly."""
    if isinstance(node, Number):
        return f"{node.value:g}"
    if isinstance(node, Operand):
        name = f"x_{len(values)}"
        values[name] = float(node.value)
        return name
    assert isinstance(node, Operation)
    first, *rest = node.arguments
    binding = _BINDING.get(node.name, 0)
    tighter = binding + (node.name in ("-", "/", "^"))
    parts = [_source(first, values, tighter if node.name == "^" else binding)]
    parts += [_source(each, values, tighter) for each in rest]
    if node.name == "root":
        return f"({parts[0]}) ** (1 / {parts[1]})"
    if not binding:
        return f"{node.name}({', '.join(parts)})"
    text = f"-{parts[0]}" if node.name == "neg" else _INFIX[node.name].join(parts)
    return f"({text})" if binding < within else text


def as_python(step: Step) -> tuple[str, dict[str, float]]:
    values = {"y": float(step.left.value)}
    return f"y = {_source(step.expression, values)}", values


def main() -> None:
    steps = [step for step in memorial.calculate(memorial.load(PROJECT)).blocks(Step) if step.shown]
    with tempfile.TemporaryDirectory() as folder:
        whole = process_cost([*MEMORIAL, "gerar", str(PROJECT), "--saida", folder])
    ours = whole.seconds / len(steps)
    # Once: a second pass would find every width remembered.
    typeset = cpu_seconds(lambda: [equation_svg(step.members()) for step in steps], 1) / len(steps)
    print(f"{len(steps)} equations, gerar: {whole}")
    print(f"memorial: {1e3 * ours:.1f} ms each in all, {1e3 * typeset:.1f} ms to typeset it")
    if peer := run_peer("handcalcs", [as_python(step) for step in steps]):
        theirs = peer["seconds"] / peer["equations"]
        print(f"handcalcs: {1e3 * theirs:.1f} ms each, for {peer['equations']:.0f} that it reads")
        print(f"typesetting alone / handcalcs: {typeset / theirs:.2g}")
        report("whole run / handcalcs, for each equation", ours / theirs, at_most=1)


if __name__ == "__main__":
    main()
