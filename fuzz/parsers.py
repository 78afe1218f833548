"""Damaged input for our own parsers: by seeded mutation, or guided by coverage with atheris."""

import argparse
import re
import signal
import sys
import time
import traceback
import warnings
from contextlib import nullcontext, suppress
from pathlib import Path
from random import Random

_PATIENCE = 2  # seconds of CPU for one small input
_WORDS = """0 -1 00 13 31 99 1e308 1e999 -1e999 1e-999 9999999999999999999999 1.234 1,234
    NaN Infinity null true ~ [] {}
    [[ ] { " ' \\ \\ud800 \\u0000 : ; , . - + / % # & * ! | > ? &a *a --- <<
    ² ½ ٣ ℓ “ ” R$ 10^ x10 24:61 0000 01/01/0001 31/12/9999 29/02/1990 jan Ano Dia Mês Data Vazão
    <a> </a> <!DOCTYPE &amp; Q95 Cota
    remover trechos: perfil: alternativas: .. ../"""
_PIECES = [*_WORDS.split(), *" \n\t\0\r\ufeff", "", "\n  ", "\n- ", ": ", "9" * 5000]
_TOKEN = re.compile(rb"[\w\x80-\xff]+(?:[.,][0-9]+)*|.", re.DOTALL)


def mutate(random, content, samples):
    for _ in range(random.choice([1, 1, 2, 4])):
        by_line = random.random() < 0.25
        parts = content.splitlines(keepends=True) if by_line else _TOKEN.findall(content)
        others = random.choice(samples).splitlines(keepends=True) if by_line else parts or [b""]
        new = random.choice(
            [b"", random.choice(others), random.randbytes(1)]
            + [random.choice(_PIECES).encode()] * 4
        )
        at = random.randint(0, len(parts))
        parts[at : at + random.choice([0, 1, 1, 1, 2, len(parts) * (by_line and not new)])] = [new]
        content = b"".join(parts)
    return content


def _too_slow(*_):
    raise TimeoutError


def run_seeded(name, target, samples, options):
    """How many distinct failures it found."""
    random, seen, runs = Random(options.seed), set(), 0
    signal.signal(signal.SIGVTALRM, _too_slow)
    deadline = time.process_time() + options.seconds
    while time.process_time() < deadline:
        content, runs = mutate(random, random.choice(samples), samples), runs + 1
        signal.setitimer(signal.ITIMER_VIRTUAL, _PATIENCE)
        try:
            target(content)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            where = f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}"
            if where not in seen:
                seen.add(where)
                path = options.findings / f"{name}-{options.seed}-{runs}"
                path.write_bytes(content)
                print(f"{path}: {where}: {error!a}"[:300], flush=True)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    print(f"{name}: {runs} inputs, {len(seen)} distinct failures", flush=True)
    return len(seen)


def run_guided(name, target, samples, options):
    """Ends the process, at the first failure or when the time is up."""
    import atheris

    corpus = options.findings / f"{name}-corpus"
    corpus.mkdir(exist_ok=True)
    for number, sample in enumerate(samples):
        (corpus / f"sample-{number}").write_bytes(sample)
    flags = {"max_total_time": options.seconds, "seed": options.seed, "timeout": 30}
    flags["artifact_prefix"] = f"{options.findings}/{name}-"
    atheris.Setup([sys.argv[0], str(corpus), *(f"-{k}={v}" for k, v in flags.items())], target)
    atheris.Fuzz()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "targets", nargs="*", help="quantities, project, flows, undated, results, pdf"
    )
    parser.add_argument("--seconds", type=int, default=60, help="for each target")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--atheris", action="store_true", help="runs the first target only")
    parser.add_argument("--findings", type=Path, default=Path("out/fuzz"))
    options = parser.parse_args()
    options.findings.mkdir(parents=True, exist_ok=True)
    if options.atheris:
        import atheris
    with atheris.instrument_imports(include=["memorial"]) if options.atheris else nullcontext():
        from fuzz.targets import TARGETS
        from memorial import InputError
    failures = 0
    for name in options.targets or TARGETS:
        parse, samples = TARGETS[name]

        def target(content, parse=parse):
            with suppress(InputError), warnings.catch_warnings(action="error"):
                parse(content)

        failures += (run_guided if options.atheris else run_seeded)(
            name, target, samples(), options
        )
    raise SystemExit(bool(failures))


if __name__ == "__main__":
    main()
