"""The trade's names: each stands for one field, however it is spelt."""

import pytest

import memorial
from memorial.project import reference
from memorial.project.naming import listed_for, names_of, split_names
from memorial.project.schema import Project
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.plant import Plant
from memorial.project.vocabulary import NAMES, rules
from memorial.project.vocabulary.spelling import gist

CLASSES = reference.section_classes()
BY_NAME = {base.__name__: base for owner in CLASSES for base in owner.__mro__}


def is_shared_title(owner, name):
    """Two lists may hold one kind of value, and then their title stands for neither."""
    titles = [field.title for field in owner.model_fields.values()]
    return titles.count(name) > 1 and owner.field_for(name) is None


def test_no_name_is_ambiguous_between_two_fields():
    wrong = [
        (owner.__name__, name, field, owner.field_for(name))
        for owner in CLASSES
        for name, field in names_of(owner).all
        if owner.field_for(name) != field and not is_shared_title(owner, name)
    ]
    assert wrong == []


def test_a_name_with_two_meanings_stands_for_no_field():
    for owner in CLASSES:
        for names, _ in listed_for(owner, rules.DOUBTFUL):
            assert not any(map(owner.field_for, split_names(names))), names
    assert not any(map(Project.field_for, split_names(rules.HEADINGS)))


def test_the_vocabulary_names_only_what_exists():
    assert len({owner.__name__ for owner in CLASSES}) == len(CLASSES)
    for owner, names in NAMES.items():
        assert names.keys() - {""} <= BY_NAME[owner].model_fields.keys(), owner
    tables = rules.DOUBTFUL, rules.COMPUTED, rules.ONLY_KIND, rules.LONE_VALUE, rules.OPTIONS
    assert set().union(*tables) <= BY_NAME.keys()


def test_no_name_is_ambiguous_between_two_options():
    for options in rules.OPTIONS.values():
        names = [
            (target.partition(":")[0], spelling)
            for target, listed in options.items()
            for spelling in set(map(gist, split_names(listed)))
        ]
        assert len(names) == len(set(names))


@pytest.mark.parametrize(
    ("owner", "key", "field"),
    [
        (Project, "Conduto Forçado", "conduto"),
        (Project, "CHAMINÉ DE EQUILÍBRIO", "chamine"),
        (Project, "túnel de adução", "aducao"),
        (Project, "tomada d'água", "tomada_dagua"),
        (Project, "Tomada de água", "tomada_dagua"),
        (Plant, "N.A. montante", "nivel_montante"),
        (Plant, "NA de Montante", "nivel_montante"),
        (Plant, "nível d´água a montante", "nivel_montante"),
        (Plant, "Cota do N.A. máx. normal", "nivel_montante"),
        (Plant, "N.A. máx. maximorum", "nivel_cheia"),
        (Plant, "pot. instalada", "potencia_instalada"),
        (Plant, "Queda bruta (m)", "queda_bruta"),
        (Plant, "Queda bruta (Hb)", "queda_bruta"),
        (Plant, "queda-líquida", "queda_liquida"),
        (Pipe, "Extensão total do conduto forçado", "comprimento"),
        (Pipe, "Nº de condutos", "quantidade"),
        (Pipe, "diâm. ext.", "diametro_externo"),
        (Pipe, "diâmetro (externo)", "diametro_externo"),
        (Pipe, "sobreespessura", "sobre_espessura"),
        (Pipe, "Módulo de elasticidade do aço", "modulo_elasticidade"),
        (Plant, "vazão (média)", None),
        (Plant, "vazão média", None),
        (Plant, "N.A. mínimo de jusante", None),
        (Pipe, "espessura mínima", None),
    ],
)
def test_a_key_as_it_is_typed(owner, key, field):
    assert owner.field_for(key) == field


def test_the_reference_and_the_json_schema_show_the_names():
    (group,) = reference.groups("conduto forçado")
    assert "tubulação forçada" in group.title
    assert "extensão" in next(key.meaning for key in group.keys if key.name == "comprimento")
    plant = reference.json_schema()["$defs"]["Plant"]["properties"]
    assert "N.A. montante" in plant["nivel_montante"]["x-nomes"]


@pytest.mark.parametrize("typed", ["registro_de_gaveta", "Registro de gaveta"])
def test_an_option_outranks_the_trades_name_for_another(typed, tmp_path):
    """In a penstock the name stands for a valve; a siphon tabulates that very piece."""
    pipe = (
        f"material: pvc, comprimento: 25 m, diametro: 250 mm, singularidades: [{{tipo: {typed}}}]"
    )
    kinds = {}
    for section in ("conduto", "sifao"):
        path = tmp_path / f"{section}.yaml"
        plant = "usina: {nome: A, queda_bruta: 9 m, vazao_projeto: 100 l/s}"
        path.write_text(f"{plant}\n{section}: {{{pipe}}}\n", encoding="utf-8")
        kinds[section] = getattr(memorial.load(path), section).singularidades[0].tipo
    assert kinds == {"conduto": "valvula", "sifao": "registro_de_gaveta"}
