"""A job in a forked process, so that a fault reaches no other and the libraries load once."""

import os
import pickle
import signal
import tempfile

ENDLESS = 60  # processor seconds for one test or project; the slowest takes a few


class Endless(BaseException):
    pass


def wind_clock():
    signal.setitimer(signal.ITIMER_PROF, ENDLESS)


def _stop(*_):
    raise Endless


def apart(job, mutant=None):
    """The job's result from a process of its own. One that dies stops the run: it is no catch."""
    with tempfile.TemporaryFile() as file:
        if not (child := os.fork()):
            try:
                signal.signal(signal.SIGPROF, _stop)
                for stream in (1, 2):
                    os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
                if mutant:
                    mutant.install()
                try:
                    result = job()
                except Exception as error:
                    result = RuntimeError(f"{error!r} with {mutant}")
                pickle.dump(result, file)
                file.flush()
            finally:
                os._exit(0)
        os.waitpid(child, 0)
        file.seek(0)
        result = pickle.load(file)
    if isinstance(result, RuntimeError):
        raise result
    return result
