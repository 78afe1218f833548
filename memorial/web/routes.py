"""What the page can ask for. Each route reads its request and hands it to one module."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

from pydantic import BaseModel, Field, ValidationError
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.types import ASGIApp

from memorial.errors import InputError
from memorial.files import MEBIBYTE
from memorial.flows.limits import LARGEST_FILE as LARGEST_UPLOAD
from memorial.notation.words import upper_first
from memorial.output import drawing, fonts
from memorial.project.walk import named_files
from memorial.resources import STYLES
from memorial.web.editing import Edit, edited, normalised
from memorial.web.exports import Exports, Order
from memorial.web.folder import ChangedOnDiskError, Folder
from memorial.web.form import form
from memorial.web.guard import Guard, body_of
from memorial.web.loading import load_draft
from memorial.web.preview import Preview
from memorial.web.values import Values
from memorial.workflows.build import as_input_error
from memorial.workflows.examples import catalogue
from memorial.workflows.flow_summary import summarise

_STATIC = Path(__file__).with_name("static")
_LARGEST_MESSAGE = 4 * MEBIBYTE
_MOST_EDITS = 5000
# Not from `mimetypes`: on Windows it asks the registry, which often calls a script plain text.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
}


class Message(BaseModel):
    """Each action reads the parts that it needs."""

    project: str = ""
    text: str = ""
    version: str = ""
    name: str = ""
    number: int = 0
    format: Literal["pdf", "docx", "xlsx"] = "pdf"
    edits: list[Edit] = Field([], max_length=_MOST_EDITS)
    known: set[str] = set()
    selection: dict[Literal["station", "sheet", "column", "unit", "start"], str] = {}


class Actions:
    def __init__(self, folder: Folder) -> None:
        self.folder, self.preview, self.exports = folder, Preview(folder), Exports()

    def _draft(self, message: Message) -> tuple[Path, str]:
        return self.folder.project(message.project), normalised(message.text)

    def home(self, message: Message) -> Any:
        return {
            "folder": str(self.folder.root),
            "projects": self.folder.projects(),
            "examples": catalogue(),
        }

    def start(self, message: Message) -> Any:
        return {"project": self.folder.start(message.name)}

    def form(self, message: Message) -> Any:
        return form()

    def read(self, message: Message) -> Any:
        path, draft = self._draft(message)
        text, version = self.folder.read(path)
        return {"text": text, "version": version, "files": self.folder.files_version(path, draft)}

    def edit(self, message: Message) -> Any:
        text = edited(normalised(message.text), message.edits)
        return {"text": text, "values": Values(text).data}

    def save(self, message: Message) -> Any:
        return {"version": self.folder.save(*self._draft(message), message.version)}

    def findings(self, message: Message) -> Any:
        path, text = self._draft(message)
        try:
            return self.preview.findings(path, text)
        except Exception as error:
            return {
                "problems": Values(text).located(as_input_error(error, path).problems, str(path))
            }

    def parts(self, message: Message) -> Any:
        return self.preview.parts(message.number, message.known)

    def figure(self, message: Message) -> Any:
        return self.preview.figure(message.name)

    def flows(self, message: Message) -> Any:
        path = self.folder.project(message.project).parent / message.name.replace("\\", "/")
        self.folder.check([path])
        return summarise(path, **{str(key): each for key, each in message.selection.items()})

    def export(self, message: Message) -> Any:
        path, text = self._draft(message)
        content = self.folder.content(path, text)
        self.folder.check([file.path for file in named_files(load_draft(path, content))])
        return self.exports.start(Order(path, content, message.format))

    def progress(self, message: Message) -> Any:
        return self.exports[message.name].progress()

    async def upload(self, request: Request) -> Response:
        project = self.folder.project(request.query_params.get("project", ""))
        name, content = request.query_params.get("name", ""), await body_of(request, LARGEST_UPLOAD)
        return JSONResponse(await asyncio.to_thread(self.folder.receive, project, name, content))

    async def download(self, request: Request) -> Response:
        if not (product := self.exports[request.path_params["id"]].product):
            raise HTTPException(404, "O arquivo ainda não está pronto.")
        headers = {"Content-Disposition": f"attachment; filename*=utf-8''{quote(product.name)}"}
        return Response(product.content, headers=headers, media_type="application/octet-stream")


def _action(job: Callable[[Message], Any], thread: ThreadPoolExecutor | None = None) -> Route:
    async def endpoint(request: Request) -> Response:
        message = Message.model_validate_json(await body_of(request, _LARGEST_MESSAGE))
        return JSONResponse(await asyncio.get_running_loop().run_in_executor(thread, job, message))

    return Route(f"/api/{job.__name__}", endpoint, methods=["POST"])


def _files() -> Callable[[Request], Awaitable[Response]]:
    """Served from a closed list, so that no path comes from a request."""
    files = {path.name: path for path in (*_STATIC.iterdir(), *STYLES.glob("*.css"))}
    files |= {f"{style}.ttf": fonts.font_file(style) for style in fonts.STYLES}

    async def endpoint(request: Request) -> Response:
        if not (path := files.get(request.path_params.get("name", "index.html"))):
            raise HTTPException(404, "Esta página não existe.")
        return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix])

    return endpoint


def _refusal(request: Request, error: Exception) -> Response:
    match error:
        case HTTPException():
            status, message = error.status_code, error.detail
        case ChangedOnDiskError():
            status, message = 409, "O arquivo foi alterado por outro programa."
        case InputError():
            status, message = 422, " ".join(upper_first(p.message) for p in error.problems)
        case ValidationError():
            status, message = 400, "O pedido não foi entendido. Recarregue a página."
        case _:
            status, message = 500, upper_first(as_input_error(error, Path()).problems[0].message)
    return JSONResponse({"message": message}, status)


def application(folder: Folder, token: str, port: int) -> ASGIApp:
    actions, files = Actions(folder), _files()
    # A long calculation holds up neither the typing nor the saving, and a figure holds up nothing.
    calculating, painting = ThreadPoolExecutor(1), ThreadPoolExecutor(1)

    @asynccontextmanager
    async def lifespan(app: Starlette) -> AsyncIterator[None]:
        with drawing.in_second_process(), calculating, painting:
            yield
        actions.exports.close()

    quick = [actions.home, actions.start, actions.form, actions.read, actions.edit, actions.save]
    routes = [
        *map(_action, [*quick, actions.flows, actions.export, actions.progress]),
        _action(actions.findings, calculating),
        _action(actions.parts, calculating),
        _action(actions.figure, painting),
        Route("/api/upload", actions.upload, methods=["POST"]),
        Route("/download/{id}", actions.download),
        Route("/", files),
        Route("/{name}", files),
    ]
    refused = (HTTPException, ChangedOnDiskError, InputError, ValidationError, Exception)
    app = Starlette(
        routes=[Mount(f"/{token}", routes=routes)],
        exception_handlers=dict.fromkeys(refused, _refusal),
        lifespan=lifespan,
    )
    return Guard(app, token, port)
