"""How quickly `calcular` answers, against importing pandas."""

from benchmarks.peers import python_with
from benchmarks.timing import MEMORIAL, costs_in_turns, report


def main() -> None:
    if python := python_with("pandas"):
        calculate = [*MEMORIAL, "calcular", "inputs/rio-branco-do-sul.yaml"]
        ours, pandas = costs_in_turns([calculate, [python, "-c", "import pandas"]], repeats=11)
        print(f"calcular: {ours}\nimport pandas: {pandas}")
        report("calcular / import pandas", ours.seconds / pandas.seconds, at_most=1.5)


if __name__ == "__main__":
    main()
