"""Equivalent lengths outside the table's own diameters."""

from pytest import approx

from memorial.calc import equivalent_lengths


def test_the_four_pieces_that_chuma_reads_at_250_mm():
    # Chuma (2023), equation 17
    names = "valvula_de_pe", "curva_45", "cotovelo_90_longo", "registro_de_gaveta"
    assert [equivalent_lengths.PIECES[n].length(0.25).value for n in names] == [65, 1.8, 5.5, 1.7]


def test_linear_within_the_table_and_proportional_beyond_it():
    length = equivalent_lengths.PIECES["valvula_de_pe"].length
    assert length(0.275).value == approx((65 + 78) / 2)
    assert length(0.7).value == approx(2 * length(0.35).value)
    assert length(0.025).value == approx(length(0.05).value / 2)
