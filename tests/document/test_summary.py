"""The verdicts never claim more than was checked."""

import pytest

import memorial
from memorial.document.blocks import Bullets, Chapter, Check, Paragraph, Unverified
from memorial.document.summary import summary, verdicts
from memorial.notation.quantity import Quantity, Symbol
from memorial.output.terminal import checks_text
from tests.support.projects import EXAMPLES, document_of

LEFT = Unverified("conduto.submergencia", "Submergência da entrada", "falta a cota do tubo")


def check(value, **options):
    sides = (Quantity(Symbol("x", "", "m"), each) for each in (value, 2))
    return Check("c", "Folga", next(sides), "≥", next(sides), state="em repouso", **options)


def words(blocks):
    texts = [b.text for b in blocks if isinstance(b, Paragraph)]
    texts += [item for b in blocks if isinstance(b, Bullets) for item in b.items]
    return " ".join(map(str, texts)).replace("\u00a0", " ")


def test_a_chosen_size_is_not_counted_as_a_check_met():
    body = [Chapter("a", "A", [check(3), check(4), check(2, sized=True)])]
    assert "As 2 verificações feitas são atendidas. Além disso, 1 condição" in words(verdicts(body))
    assert [row[-1] for row in summary(body, []).blocks[0].rows] == [True, True, "DIMENSIONADO"]


def test_a_chosen_size_that_falls_short_fails_in_its_state():
    text = words(verdicts([Chapter("a", "A", [check(1, sized=True)])]))
    assert "não é atendida" in text
    assert "Folga, em repouso" in text


def test_what_was_not_verified_stands_in_the_summary_and_beside_the_verdict():
    body = [Chapter("a", "A", [check(3), LEFT, LEFT])]
    assert words(verdicts(body)).count("Submergência da entrada. Falta a cota do tubo.") == 1
    assert "Submergência da entrada" in words(summary(body, []).blocks)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_check_names_its_state_and_every_output_what_was_left(path):
    document = document_of(path)
    assert [each.id for each in document.checks if not each.state] == []
    left = memorial.results(document)["nao_verificados"]
    terminal = " ".join(checks_text(document).split())
    assert all(each["descricao"].rstrip(".") in terminal for each in left)
