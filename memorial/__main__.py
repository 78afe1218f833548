"""Starting the program: the process is set up before anything heavy is imported."""

import gc
import os


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # no matrix here is large enough for more
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # it would search every package
    gc.set_threshold(500_000)  # imports make many objects and free few
    try:
        from memorial import cli

        cli.main()
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    finally:
        gc.freeze()  # or the interpreter would sweep them all on its way out


if __name__ == "__main__":
    main()
