"""The main commands as a Windows program. `wine.sh` runs this; it runs on Windows as it is."""

import ctypes
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from pypdf import PdfReader

SHARE_READ_AND_WRITE, GENERIC_READ, OPEN_EXISTING = 3, 0x80000000, 3


def memorial(*arguments, status=0, **environment):
    command = [sys.executable, "-m", "memorial", *map(str, arguments)]
    options = {"stdin": subprocess.DEVNULL, "capture_output": True, "timeout": 900}
    done = subprocess.run(command, env=os.environ | environment, **options)
    text = (done.stdout + done.stderr).decode("utf-8", "replace")
    assert done.returncode == status, text
    print("ok:", arguments[0], flush=True)
    return text


def fonts_in(pdf):
    fonts = PdfReader(pdf).pages[0]["/Resources"]["/Font"].values()
    return {str(font["/BaseFont"]).partition("+")[2] for font in fonts}


def main(folder, batches):
    temporary, out = folder / "Temporários de João", folder / "saída"
    temporary.mkdir()
    memorial("novo", folder / "usina", "--exemplo", "getulio-flores")
    (project,) = (folder / "usina").glob("*.yaml")
    memorial("calcular", project)
    formats = "--formato", "pdf,docx,xlsx,json,html"
    memorial("gerar", project, "--saida", out, *formats, TEMP=str(temporary), TMP=str(temporary))
    (pdf,) = out.glob("*.pdf")
    assert all(name.startswith("STIX") for name in fonts_in(pdf)), fonts_in(pdf)
    left = [*temporary.iterdir(), *Path(os.environ["PROGRAMDATA"]).glob("memorial-*")]
    assert not left, left
    memorial("comparar", pdf, project)
    memorial("extrair", pdf, "--saida", folder / "extraido")

    files = sorted(out.iterdir())
    opening = GENERIC_READ, SHARE_READ_AND_WRITE, None, OPEN_EXISTING, 0, None
    viewer = ctypes.windll.kernel32.CreateFileW(str(pdf), *opening)
    assert "aberto em outro programa" in memorial("gerar", project, "--saida", out, status=2)
    assert sorted(out.iterdir()) == files
    ctypes.windll.kernel32.CloseHandle(viewer)

    twin = project.with_name("outra.yaml")
    twin.write_bytes(project.read_bytes())
    for _ in range(batches):
        memorial("gerar", project, twin, "--saida", out)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), batches=int(sys.argv[1]) if len(sys.argv) > 1 else 8)
