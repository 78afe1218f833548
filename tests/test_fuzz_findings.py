"""What the fuzzers in fuzz/ found, and a check that their samples are still read."""

import io
import zipfile

import pytest

from fuzz import targets
from memorial import InputError


@pytest.mark.parametrize("name", ["quantities", "flows", "maxima", "results", "pdf"])
def test_each_target_reads_its_own_samples(name):
    target, samples = targets.TARGETS[name]
    assert samples()
    for sample in samples():
        target(sample)


def test_a_zip_member_with_no_name():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("a.csv", "")
    with pytest.raises(InputError):
        targets.flows(buffer.getvalue().replace(b"a.csv", b"\0.csv"))


def test_half_a_character_in_saved_results():
    (sample,) = targets.results_samples()
    with pytest.raises(InputError, match="danificados"):
        targets.results(sample.replace(b"Teste", b"\\ud800"))
