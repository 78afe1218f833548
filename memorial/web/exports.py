"""PDF, Word and spreadsheet, each made by a process of its own while the page stays live."""

import os
import pickle
import secrets
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from threading import Thread
from typing import Any

from memorial.errors import InputError, Problem

_MOST_AT_ONCE = 3
_MOST_KEPT = 6


@dataclass(frozen=True)
class Order:
    project: Path
    content: bytes
    format: str


@dataclass(frozen=True)
class Stage:
    words: str
    share: float  # of the whole work, roughly


@dataclass(frozen=True)
class Product:
    name: str
    content: bytes
    warnings: list[str]


class Export:
    def __init__(self, order: Order) -> None:
        self.stage = Stage("Preparando", 0.03)
        self.product: Product | None = None
        self.fault = ""
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "memorial.web.export_worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )
        Thread(target=self._follow, args=[order], daemon=True).start()

    def _follow(self, order: Order) -> None:
        with suppress(OSError, EOFError, pickle.UnpicklingError), self._process as process:
            assert process.stdin and process.stdout
            pickle.dump(order, process.stdin)
            process.stdin.close()
            while isinstance(answer := pickle.load(process.stdout), Stage):
                self.stage = answer
            if isinstance(answer, Product):
                self.product = answer
            else:
                self.fault = answer
        if self.is_running:
            self.fault = "A geração foi interrompida antes do fim. Tente de novo."

    @property
    def is_running(self) -> bool:
        return not (self.product or self.fault)

    def progress(self) -> dict[str, Any]:
        return {
            "stage": self.stage.words,
            "share": self.stage.share,
            "fault": self.fault,
            "name": self.product and self.product.name,
            "warnings": self.product.warnings if self.product else [],
        }

    def stop(self) -> None:
        self._process.kill()


class Exports:
    def __init__(self) -> None:
        self._by_id: dict[str, Export] = {}

    def start(self, order: Order) -> str:
        if sum(each.is_running for each in self._by_id.values()) >= _MOST_AT_ONCE:
            raise InputError(Problem("há outros arquivos sendo gerados. Espere que terminem."))
        for old in [id for id, each in self._by_id.items() if not each.is_running][:-_MOST_KEPT]:
            del self._by_id[old]
        id = secrets.token_hex(8)
        self._by_id[id] = Export(order)
        return id

    def __getitem__(self, id: str) -> Export:
        if id not in self._by_id:
            raise InputError(Problem("este arquivo não está mais disponível. Gere-o de novo."))
        return self._by_id[id]

    def close(self) -> None:
        for each in self._by_id.values():
            each.stop()
