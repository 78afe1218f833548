"""The input reference says each thing once, and loses no key by it."""

import re

import pytest

from memorial.project import reference
from tests.support.projects import run_command


def test_the_manual_lists_a_pipes_keys_and_a_list_of_units_once():
    page = reference.markdown()
    assert page.count("eficiencia_solda`") == page.count("[].espessura_barra`") == 1
    assert page.count("pol ou mca") == 1


@pytest.mark.parametrize("section", [[], ["conduto"], ["aducao"], ["sifao"]])
def test_the_command_lists_a_pipes_keys_and_its_units_once(section):
    text = run_command("campos", *section).stdout
    assert len(re.findall(r"^  \S*eficiencia_solda$", text, re.MULTILINE)) == 1
    assert "kgf/cm²" in text


def test_what_a_siphon_redefines_is_listed():
    (siphon,) = [group for group in reference.groups() if group.name == "sifao"]
    keys = {key.name: key for key in siphon.keys}
    assert "valvula_de_pe" in keys["singularidades[].tipo"].accepts
    assert "desnivel" in keys
    assert "diametro" not in keys


def test_a_section_alone_names_every_key_that_it_may_hold():
    paths = list(reference.key_paths())
    assert "aducao.perfil[].singularidades[].k" in paths
    for group in reference.groups():
        (alone,) = reference.groups(group.name)
        held = {path.rpartition(".")[2] for path in paths if path.startswith(f"{group.name}.")}
        assert {key.name.rpartition(".")[2] for key in alone.keys} == held
