"""Random edits to the examples, in every layout and encoding, against a plain model of the data.

The model is PyYAML's own reading of the text, changed as Python lists and dictionaries.
"""

import argparse
import codecs
import random
import re
import time
from itertools import count

import yaml

from memorial.resources import EXAMPLES
from memorial.web.editing import Edit, edited
from memorial.web.saving import content_like, text_of

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_PIECES = [
    *("12,5 m", "R$ 1.200,00/m³", "-3 m", "água", "Δh", "😀", "null", "~", "sim", "0", "a: b"),
    *("# c", " #1", "---", "...", "```", "<b>", "\n", "\n\n", "\\n", "- ", "? ", ": ", " "),
    *"'\"\\[]{},&*!|>%@`:#-=“”",
]
# A block of text is matched whole, since a comment cannot stand inside it.
_LINE_END = re.compile(r"(?m) \|\n( +).*\n(?:\1.*\n|\n)*|(?<=\S)$")
_ENCODINGS = [
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (b"", "cp1252"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
]


def _emptied(data):
    if isinstance(data, dict):
        return {key: _emptied(each) for key, each in data.items()} or ""
    return (list(map(_emptied, data)) or "") if isinstance(data, list) else data.strip()


def data_of(text):
    return _emptied(yaml.load(text, _Loader))


def places(data, route=()):
    """The route of every value and of every collection."""
    steps = data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
    for step in steps:
        yield (*route, step), data[step]
        yield from places(data[step], (*route, step))


def _meaning(data):
    """Without the blank values, which a project reads as absent."""
    return {route: value for route, value in places(data) if isinstance(value, str) and value}


def _words(draw):
    text = "".join(draw.choices(_PIECES, k=draw.randint(1, 4)))
    return (
        "\n".join(line.strip() for line in text.replace("```", "`` `").split("\n")).strip() or "x"
    )


def _laid_out(text, draw):
    style = draw.choice(["as shipped", "commented", "dumped", "bracketed", "tabs"])
    if style == "commented":
        endings = ["", "", "  # nota: - [a]", "\n# à parte", "\n"]
        return _LINE_END.sub(lambda found: found[0] or draw.choice(endings), text)
    if style == "tabs":
        return re.sub(r"(?m)^(?:  )+", lambda indent: "\t" * (len(indent[0]) // 2), text)
    if style == "as shipped":
        return text
    options = {
        "default_flow_style": draw.choice([None, True]) if style == "bracketed" else False,
        "default_style": '"' if style == "bracketed" else draw.choice([None, "'"]),
        "indent": draw.choice([2, 4]),
        "width": draw.choice([40, 200]),
        "explicit_start": draw.random() < 0.3,
    }
    return yaml.dump(data_of(text), Dumper=_Dumper, allow_unicode=True, sort_keys=False, **options)


def _file(draw):
    text = _laid_out(draw.choice(sorted(EXAMPLES.glob("*.yaml"))).read_text("utf-8"), draw)
    text = text.rstrip("\n") if draw.random() < 0.2 else text
    mark, encoding = draw.choice(_ENCODINGS)
    return mark + text.replace("\n", draw.choice(["\n", "\r\n"])).encode(encoding, "ignore")


def _edit(data, draw):
    """A random edit, which is also made to the data."""
    route, value = draw.choice(list(places(data)))
    owner, step, words = data, route[-1], _words(draw)
    for each in route[:-1]:
        owner = owner[each]
    name, dice = f"novo {draw.getrandbits(32)}", draw.random()
    if dice < 0.2 and len(data) > 1:
        del owner[step]
        action = "set" if isinstance(value, str) and isinstance(step, str) else "remove"
        return Edit(action=action, route=route)
    if dice < 0.3 and isinstance(step, str):
        owner[name] = owner.pop(step)
        return Edit(action="rename", route=route, value=name)
    new = draw.choice([words, words, [words, "2 m"], {"a": words, "b": [{"c": "1", "d": words}]}])
    if dice < 0.8 and isinstance(value, list):
        at = draw.randint(0, len(value))
        value[at:at] = [new, words]
        return Edit(action="insert", route=[*route, at], value=[new, words])
    if dice < 0.8 and isinstance(value, dict):
        value[name] = {"x": new}
        return Edit(action="set", route=[*route, name, "x"], value=new)
    owner[step] = new
    return Edit(action="set", route=route, value=new)


def trial(seed, edits=6):
    draw = random.Random(seed)
    content = _file(draw)
    assert content_like(content, text_of(content)) == content
    for _ in range(edits):
        before = text_of(content)
        data = data_of(before)
        old = dict(places(data_of(before)))
        edit = _edit(data, draw)
        after = edited(before, [edit])
        assert _meaning(data_of(after)) == _meaning(data), edit
        is_one_value = isinstance(old.get(tuple(edit.route), ""), str)
        if edit.action != "remove" and edit.route[0] != "alternativas" and is_one_value:
            assert after.count("# nota") == before.count("# nota"), edit
        saved = content_like(content, after)
        assert text_of(saved) == after, edit
        if content.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE)) and b"\t" not in content:
            assert saved[:2] == content[:2], edit
        content = saved


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--first-seed", type=int, default=1000)
    options = parser.parse_args()
    deadline, failures = time.monotonic() + options.seconds, 0
    for seed in count(options.first_seed):
        if time.monotonic() > deadline:
            break
        try:
            trial(seed)
        except Exception as error:
            failures += 1
            print(f"seed {seed}: {type(error).__name__}: {error}"[:300], flush=True)
    print(f"{seed - options.first_seed} files, {failures} failures")
    raise SystemExit(bool(failures))


if __name__ == "__main__":
    main()
