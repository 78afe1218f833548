"""Laying pages out is slow, so each kind of chapter, table and equation is laid out only once."""

import copy
import re
from functools import cache

from memorial.document.steps import Step
from memorial.document.tables import Table
from tests.support.projects import EXAMPLES, ROOT, document_of

COMPLETE = ROOT / "inputs" / "pch-completa.yaml"


def _kinds(chapter):
    kinds = {chapter.id}
    for block in chapter.printed_blocks:
        if isinstance(block, Step):
            kinds.add(block.formula.function)
        elif isinstance(block, Table) and block.id:
            kinds.add(re.sub(r"\d+", "", block.id))
    return kinds


@cache
def novelties(path):
    """The complete plant whole; of another example, the summary and what no earlier one has."""
    if path == COMPLETE:
        return document_of(path)
    earlier = [COMPLETE, *EXAMPLES[: EXAMPLES.index(path)]]
    seen = set().union(*(_kinds(c) for each in earlier for c in document_of(each).chapters))
    sample = copy.copy(document_of(path))
    sample.chapters = [c for c in sample.chapters if c.place == "front" or _kinds(c) - seen]
    return sample
