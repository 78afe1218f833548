"""What `abrir` does: listens on this machine alone, and opens the page."""

import errno
import gc
import secrets
import socket
import webbrowser
from contextlib import suppress
from pathlib import Path
from threading import Thread
from urllib.parse import urlencode

import uvicorn

from memorial.errors import InputError, Problem
from memorial.files import reason
from memorial.output.terminal import say
from memorial.web.folder import Folder
from memorial.web.guard import LOOPBACK
from memorial.web.routes import application

_PATIENCE = 2  # seconds for the requests under way, after Ctrl+C


def _listener(port: int) -> socket.socket:
    if port not in range(65536):
        raise InputError(Problem("use um número de 1 a 65535.", key="--porta"))
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        why = "ela já está em uso" if error.errno == errno.EADDRINUSE else reason(error)
        message = f"não foi possível usar a porta {port}: {why}. Escolha outra, ou omita --porta."
        raise InputError(Problem(message)) from error
    # Or an answer's body would wait some 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def serve(target: Path, port: int, *, open_browser: bool) -> None:
    """Until interrupted. With port 0, the system chooses a free one."""
    folder, token = Folder(target), secrets.token_urlsafe(24)
    with _listener(port) as listener:
        port = listener.getsockname()[1]
        config = uvicorn.Config(
            application(folder, token, port),
            log_level="error",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=_PATIENCE,
        )
        query = f"?{urlencode({'projeto': folder.first})}" if folder.first else ""
        address = f"http://{LOOPBACK}:{port}/{token}/{query}"
        say(f"O memorial está aberto em:\n\n  {address}\n")
        say("Deixe esta janela aberta enquanto trabalha. Para encerrar, tecle Ctrl+C.")
        if open_browser:
            Thread(target=webbrowser.open, args=[address], daemon=True).start()
        gc.freeze()  # what the imports made stays, and need not be swept during a calculation
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])
