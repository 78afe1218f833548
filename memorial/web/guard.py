"""Only the page that the program opened may talk to it: not another site, nor another user."""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from memorial.files import MEBIBYTE

LOOPBACK = "127.0.0.1"
_REFUSAL = "Acesso negado. Abra o endereço completo que o comando memorial abrir mostrou."
_HEADERS = {
    # Tables and drawings carry their sizes in style attributes. No script is inline.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'self'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """The token is the first part of every path: a cookie would go to any port of this machine."""

    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self.app, self.token = app, token
        ports = [f":{port}", ""] if port == 80 else [f":{port}"]
        self.hosts = {name + each for name in (LOOPBACK, "localhost") for each in ports}

    def _admits(self, scope: Scope) -> bool:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        given = scope["path"].removeprefix("/").partition("/")[0]
        return (
            host in self.hosts
            and headers.get("origin", f"http://{host}") == f"http://{host}"
            and secrets.compare_digest(given.encode(errors="replace"), self.token.encode())
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        is_admitted = scope["type"] == "lifespan" or self._admits(scope)
        app = self.app if is_admitted else PlainTextResponse(_REFUSAL, 403)
        await app(scope, receive, with_headers)


async def body_of(request: Request, limit: int) -> bytes:
    """Refused as soon as it is known to pass the limit, declared or not."""
    refusal = HTTPException(413, f"O conteúdo passa do limite de {limit // MEBIBYTE} MB.")
    if int(request.headers.get("content-length", 0)) > limit:
        raise refusal
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise refusal
    return bytes(body)
