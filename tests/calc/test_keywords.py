"""Values of one dimension go to a formula by keyword, so that they cannot be swapped unseen."""

import ast
from importlib import import_module

import pytest

from memorial.calc import plant
from memorial.notation.formula import STEP_OPTIONS, Formula
from tests.support.projects import ROOT


def named(node, namespace):
    if isinstance(node, ast.Attribute):
        return getattr(named(node.value, namespace), node.attr, None)
    return namespace.get(node.id) if isinstance(node, ast.Name) else None


def formula_calls():
    """Each call of a formula, direct or through a step, with its positional arguments."""
    for layer in ("calc", "project", "model", "chapters"):
        for path in (ROOT / "memorial" / layer).rglob("*.py"):
            module = import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
            for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                parts = [call.func, *call.args] if isinstance(call, ast.Call) else []
                for at, part in enumerate(parts[:2]):
                    if isinstance(formula := named(part, vars(module)), Formula):
                        yield f"{path.name}:{call.lineno}", formula, parts[at + 1 :], call.keywords
                        break


def test_no_call_passes_two_values_of_one_dimension_by_position():
    calls, swappable = list(formula_calls()), []
    for place, formula, arguments, keywords in calls:
        assert not STEP_OPTIONS & formula.parameters.keys(), place
        count = len(arguments)
        if any(isinstance(each, ast.Starred) for each in arguments):
            count = len(formula.parameters.keys() - {each.arg for each in keywords})
        dimensions = [unit.dimension for unit in formula.parameters.values()][:count]
        swappable += [place] if len(set(dimensions)) < len(dimensions) else []
    assert len(calls) > 400
    assert swappable == []


def test_keywords_bind_by_name():
    assert plant.net_head(loss=2.0, gross_head=10.0) == 8
    for wrong in ({"gross_head": 1.0}, {"head": 1.0}, {}):
        with pytest.raises(TypeError):
            plant.net_head(10.0, **wrong)
