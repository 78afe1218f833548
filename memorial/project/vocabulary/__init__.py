"""What engineers call each section, field and option, keyed by the section's class and field.

Names are separated by semicolons. A field's key and title need no entry, nor does a name that
differs only as `spelling.py` allows. Under "" go the words for the section itself, which a key may
carry: "diâmetro do conduto". A class also has the names of its bases.
"""

from memorial.project.vocabulary import headworks, machines, money, plant, river, waterway

NAMES: dict[str, dict[str, str]] = {
    owner: names
    for part in (plant, river, headworks, waterway, machines, money)
    for owner, names in part.NAMES.items()
}
