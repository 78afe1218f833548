"""LibreOffice as an independent reader of the Word and spreadsheet files."""

import shutil
import subprocess

import pytest

SOFFICE = shutil.which("soffice")
needs_libreoffice = pytest.mark.skipif(
    not SOFFICE, reason="needs LibreOffice (soffice) with Calc, Writer and Math"
)


def _has_font_as_wide_as_times():
    if not shutil.which("fc-match"):
        return True  # Windows and macOS have Times New Roman itself
    found = subprocess.run(["fc-match", "Times New Roman"], capture_output=True, text=True).stdout
    return any(name in found for name in ("Times New Roman", "Liberation Serif", "Tinos"))


needs_times = pytest.mark.skipif(
    not _has_font_as_wide_as_times(), reason="page breaks need Times New Roman or Liberation Serif"
)


def convert(files, suffix, folder):
    """Convert {name: bytes} in one call, with a profile of its own. Returns paths by name."""
    for name, content in files.items():
        (folder / name).write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [SOFFICE, profile, "--headless", "--convert-to", suffix, "--outdir", "converted"]
    subprocess.run([*command, *files], cwd=folder, check=True, capture_output=True, timeout=1800)
    return {name: (folder / "converted" / name).with_suffix(f".{suffix}") for name in files}
