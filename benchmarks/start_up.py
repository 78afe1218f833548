"""How quickly `calcular` answers, against importing pandas."""

from statistics import median

from benchmarks.peers import python_with
from benchmarks.timing import MEMORIAL, costs_in_turns, report

_PAIRS = 41  # the median of their ratios is steady where a best time is not


def main() -> None:
    if python := python_with("pandas"):
        calculate = [*MEMORIAL, "calcular", "inputs/rio-branco-do-sul.yaml"]
        commands = [calculate, [python, "-c", "import pandas"]]
        pairs = [costs_in_turns(commands, repeats=1) for _ in range(_PAIRS)]
        ours, pandas = (median(cost.seconds for cost in side) for side in zip(*pairs, strict=True))
        print(f"calcular: {ours:.2f} s\nimport pandas: {pandas:.2f} s")
        ratio = median(one.seconds / other.seconds for one, other in pairs)
        report("calcular / import pandas", ratio, at_most=1.5)


if __name__ == "__main__":
    main()
