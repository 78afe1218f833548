"""The navigation that the live memorial and `--formato html` share."""

import re

import pytest

from memorial.document.steps import Step
from memorial.output import drawing
from memorial.output.html import render_html
from memorial.output.links import Links
from tests.support.projects import STEEL_PENSTOCK, calculate


@pytest.fixture(scope="module")
def thin():
    return calculate(STEEL_PENSTOCK.replace("16 mm", "8 mm"))


@pytest.fixture(autouse=True)
def no_figures(monkeypatch):
    monkeypatch.setattr(drawing, "order", lambda figure: str)


def test_a_failed_check_leads_to_its_inputs_with_the_nearest_first(thin):
    check = next(each for each in thin.checks if each.id == "conduto.espessura")
    keys = [each.key for each in Links(thin).governing(check)]
    assert keys[0] == "conduto.espessura"
    assert {"conduto.diametro", "conduto.tensao_escoamento", "usina.queda_bruta"} <= set(keys)


def test_an_operand_leads_to_its_step_or_to_its_input(thin):
    links, steps = Links(thin), [step for step in thin.blocks(Step) if step.shown]
    velocity = next(step for step in steps if step.id == "conduto.trecho_1.velocidade")
    assert "usina.vazao_projeto" in [link.field for _, link in links.operands(velocity)]
    user = next(s for s in steps if velocity.result in [o.quantity.root for o in s.operands])
    assert velocity.anchor in [link.anchor for _, link in links.operands(user)]


def test_every_link_of_the_page_has_its_target_and_none_is_printed(thin):
    page = render_html(thin)
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(re.findall(r' id="([^"]*)"', page))
    assert 'href="#check-conduto.espessura"' in page and "Depende de" in page
    assert "<script" not in page
    printed = render_html(thin, printing=True)
    assert "origins" not in printed and "check-" not in printed
