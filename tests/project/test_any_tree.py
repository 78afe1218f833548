"""Whatever names and values are put together, a project is read or refused, never a traceback."""

import random

import pytest
import yaml

from memorial.errors import InputError
from memorial.project.loading import validate
from memorial.project.naming import names_of, split_names
from memorial.project.schema import Project
from memorial.project.section import section_class
from memorial.project.tree import parse_tree
from memorial.project.vocabulary import rules

VALUES = split_names(
    "DN 1200; DE 0; Ø; El. -; 2 x 750 kW; 0 x 1 kW; 3 x 1.450 m³/s; Q35; Q0; 0 % da média; 1.450; "
    "1.450 m; 1V:0H; 0V:1H; 1:2000; 24 kN/m³; R$ 2 milhões; pead; Francis; retangular; circular; "
    "curva de 45°; válvula esfera; Colebrook; remover; ...; 2; 90 %; de; 1e999 mil"
)
STRANGERS = ["trecho 1", "trecho 2", "seção", "(m)", "", "...", "turbina", "CAPEX", "1", "de de"]
STRANGERS += ["tipo", "material", "DN", "potência", *split_names(rules.HEADINGS)]


def some_tree(dice, owner, depth):
    tree = {}
    for _ in range(dice.randint(0, 4) if owner.model_fields else 0):
        name, field = dice.choice(names_of(owner).all)
        key = dice.choice([name, name, name, f"{name} (m)", dice.choice(STRANGERS)])
        inner = section_class(owner, field) or owner
        if depth and dice.random() < (0.8 if inner is not owner else 0.1):
            below = some_tree(dice, inner, depth - 1)
            tree[key] = dice.choice([below, below, below, [below], [dice.choice(VALUES)]])
        else:
            tree[key] = dice.choice([*VALUES, "", None])
    return tree


@pytest.mark.parametrize("seed", range(3))
def test_a_random_project_is_read_or_refused_in_portuguese(seed, tmp_path):
    dice, messages = random.Random(seed), []
    for _ in range(40):
        tree = some_tree(dice, Project, 3)
        for name in ("usina", "conduto", "turbina"):
            tree.setdefault(name, some_tree(dice, section_class(Project, name), 2))
        tree["alternativas"] = {"B": some_tree(dice, Project, 3)}
        with pytest.raises(InputError) as caught:  # the last section is not one
            node, problems = parse_tree(yaml.safe_dump(tree | {"zzz": "1"}), "p.yaml")
            validate(node, tmp_path / "p.yaml", problems)
        messages += [problem.message for problem in caught.value.problems]
    assert not [each for each in messages if not each.endswith((".", "?"))]
