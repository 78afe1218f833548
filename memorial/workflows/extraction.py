"""Getting a report's inputs back out of its PDF, laid out so that the project runs again."""

import json
import posixpath
import re
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import yaml

from memorial.errors import InputError, Problem
from memorial.files import (
    DEVICE_NAME,
    create_files,
    decode,
    digest,
    portable_name,
    read_bytes,
    unused_name,
)
from memorial.output.results import RESULTS_ATTACHMENT
from memorial.version import __version__
from memorial.workflows.saved import LARGEST_FILE, Origin, attachments, parse_results

_NEST = "projeto"  # the project goes as many folders down as its files go up
_ELSEWHERE = "anexos"
# No hidden name, as in .git/config, no device's, and none whose end Windows would trim.
_PART = rf'(?![ .]|{DEVICE_NAME})[^/\\:*?"<>|\x00-\x1f]{{1,200}}(?<![ .])'
_RELATIVE = re.compile(rf"(?:\./)*((?:\.\./){{0,8}})(?:{_PART}/){{0,20}}{_PART}")


@dataclass(frozen=True)
class Extraction:
    project: Path
    files: list[Path]
    moved: dict[str, str]  # the names that had to be changed in the project file
    origin: Origin

    def report(self) -> str:
        lines = [f"Gravado: {path}" for path in self.files]
        lines += [f"No projeto, {old} passou a {new}." for old, new in self.moved.items()]
        if self.moved:
            lines.append("Por isso o SHA-256 dos dados muda; o projeto intacto é o .original.")
        if self.origin.versao != __version__:
            lines.append(f"O PDF é da versão {self.origin.versao}, e esta é a {__version__}.")
        option = f' --alternativa "{self.origin.alternativa}"' if self.origin.alternativa else ""
        return "\n".join([*lines, f'Para gerar de novo: memorial gerar "{self.project}"{option}'])


def _clashes(place: PurePosixPath, content: bytes, layout: dict[PurePosixPath, bytes]) -> bool:
    """As on a disk that ignores case, and where a name is a file or a folder but not both."""
    new = f"{place}/".casefold()
    return any(
        (new.startswith(old := f"{other}/".casefold()) or old.startswith(new))
        and (other, layout[other]) != (place, content)
        for other in layout
    )


def _renamed(project: bytes, moved: dict[str, str]) -> bytes:
    """The project file with other paths, and its comments and layout as they were."""
    text = decode(project)
    scalars = [e for e in yaml.parse(text, yaml.SafeLoader) if isinstance(e, yaml.ScalarEvent)]
    for event in reversed(scalars):
        name = moved.get(event.value.strip().replace("\\", "/"))
        if name and event.start_mark and event.end_mark:
            anchor = f"&{event.anchor} " if event.anchor else ""
            line_end = "\n" if event.style in ("|", ">") else ""
            before, after = text[: event.start_mark.index], text[event.end_mark.index :]
            text = before + anchor + json.dumps(name) + line_end + after
    return text.encode()


def _lay_out(sources: list[tuple[str, bytes]]) -> tuple[dict[PurePosixPath, bytes], dict[str, str]]:
    """Where each file goes, the project first; and new names for those that cannot keep theirs."""
    (project_name, project), *named = sources
    ups = {name: match[1].count("/") for name, _ in named if (match := _RELATIVE.fullmatch(name))}
    home = PurePosixPath(*[_NEST] * max(ups.values(), default=0))
    plain = project_name if re.fullmatch(_PART, project_name) else portable_name(project_name)
    layout = {home / plain: project}
    homeless = []
    for name, content in named:
        place = PurePosixPath(posixpath.normpath(home / name))
        if name in ups and not _clashes(place, content, layout):
            layout[place] = content
        else:
            homeless.append((name, content))
    if not homeless:
        return layout, {}
    folder = unused_name(_ELSEWHERE, {part for place in layout for part in place.parts})
    moved: dict[str, str] = {}
    for name, content in homeless:
        taken = [posixpath.basename(each) for each in moved.values()]
        moved[name] = f"{folder}/{unused_name(portable_name(posixpath.basename(name)), taken)}"
        layout[home / moved[name]] = content
    layout[home / plain] = _renamed(project, moved)
    layout[home / unused_name(f"{plain}.original", [place.name for place in layout])] = project
    return layout, moved


def extract(pdf: Path, folder: Path) -> Extraction:
    """Writes only inside the folder, and overwrites nothing."""
    files = attachments(read_bytes(pdf, LARGEST_FILE), pdf)
    origin = parse_results(files[RESULTS_ATTACHMENT], pdf).origem
    by_digest = {digest(content): content for content in files.values()}
    message = "os anexos foram alterados ou removidos depois da emissão. Use o PDF original."
    tampered = InputError(Problem(message, str(pdf)))
    if not origin.arquivos or any(each.sha256 not in by_digest for each in origin.arquivos):
        raise tampered
    try:
        layout, moved = _lay_out([(each.nome, by_digest[each.sha256]) for each in origin.arquivos])
    except yaml.YAMLError as error:
        raise tampered from error
    results_name = unused_name(RESULTS_ATTACHMENT, [place.parts[0] for place in layout])
    layout[PurePosixPath(results_name)] = files[RESULTS_ATTACHMENT]
    contents = {folder / place: content for place, content in layout.items()}
    create_files(folder, contents)
    return Extraction(next(iter(contents)), list(contents), moved, origin)
