"""The addresses. All work is done in threads, and whatever it raises becomes an answer."""

import json
from collections.abc import Awaitable, Callable
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import quote

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import BaseRoute, Mount, Route
from starlette.staticfiles import StaticFiles

from tirant import InputError
from tirant.plugin import Message, Problem
from tirant.reporting import Language
from tirant_app.forms.controls import control_at
from tirant_app.jobs.desk import NotInPlaceError
from tirant_app.jobs.folder import LARGEST_FILE, too_large_or_no_file
from tirant_app.results.runs import Stopped, crash, keys_of
from tirant_app.web import tasks
from tirant_app.web.actions import UnsavedError, act
from tirant_app.web.requests import Asked
from tirant_app.web.workspace import Answer, Workspace

Handler = Callable[[Workspace, Asked, Language], Answer | Response]

LARGEST_REQUEST = 2**20

_MOST_TOLD = 5
_OFFERS = {UnsavedError: "discard", NotInPlaceError: "save-as"}
_NOTES = {".pdf": ("PDF", "typst"), ".html": ("HTML", "html"), ".docx": ("Word", "docx")}
_NOTES |= {".md": ("Markdown", "html"), ".tex": ("LaTeX", "html")}
# Windows may have other types on record for these, and browsers then refuse them.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


class _TooLargeError(InputError):
    pass


def routes(space: Workspace, usual_language: str) -> list[BaseRoute]:
    """Those under the token. The page is in `usual_language` until another is chosen."""

    async def page(request: Request) -> Response:
        wished = request.headers.get("accept-language", "")[:2] if usual_language == "en" else ""
        language = space.language(request.query_params.get("lang") or wished or usual_language)
        return HTMLResponse(await run_in_threadpool(_page, space, language))

    async def upload(request: Request) -> Response:
        query = request.query_params
        asked = Asked({"name": query.get("name"), "discard": "discard" in query})

        def handle(body: bytes, language: Language) -> Answer:
            return space.answer(tasks.drop(space, asked, body), language)

        return await _answered(request, space, LARGEST_FILE, handle)

    def posted(handler: Handler) -> Callable[[Request], Awaitable[Response]]:
        async def endpoint(request: Request) -> Response:
            def handle(body: bytes, language: Language) -> Answer | Response:
                return handler(space, Asked.parse(body), language)

            return await _answered(request, space, LARGEST_REQUEST, handle)

        return endpoint

    return [
        *(Route(f"/{name}", posted(each), methods=["POST"]) for name, each in _HANDLERS.items()),
        Route("/", page),
        Route("/upload", upload, methods=["POST"]),
        Mount("/static", _Static(directory=Path(__file__).parent / "static")),
    ]


class _Static(StaticFiles):
    async def get_response(self, path: str, scope: object) -> Response:
        response = await super().get_response(path, scope)  # type: ignore[arg-type]
        response.headers["content-type"] = _TYPES.get(Path(path).suffix, "text/plain")
        return response


async def _answered(
    request: Request,
    space: Workspace,
    most: int,
    handle: Callable[[bytes, Language], Answer | Response],
) -> Response:
    language = space.language(request.query_params.get("lang", ""))

    def work(body: bytes) -> Answer | Response:
        try:
            return handle(body, language)
        except Stopped:
            return {"stopped": True}

    try:
        answer = await run_in_threadpool(work, await _body(request, most))
    except ClientDisconnect:
        return Response(status_code=400)
    except InputError as error:
        status = (
            413 if isinstance(error, _TooLargeError) else 409 if type(error) in _OFFERS else 400
        )
        said = [_told(problem, language) for problem in error.problems[:_MOST_TOLD]]
        return _json({"error": "\n".join(said), "offer": _OFFERS.get(type(error))}, status)
    except Exception as error:
        return _json({"error": crash(error).text(language)}, 500)
    return answer if isinstance(answer, Response) else _json(answer)


async def _body(request: Request, most: int) -> bytes:
    """No more than `most` bytes are ever held, whatever length the request declares."""
    body, size = bytearray(), 0
    async for chunk in request.stream():
        size += len(chunk)
        if size > most:
            if most == LARGEST_FILE:
                raise _TooLargeError(Problem("", *too_large_or_no_file()))
            raise _TooLargeError(
                Problem("", Message("The text is too long."), Message("Shorten it."))
            )
        body += chunk
    return bytes(body)


def _told(problem: Problem, language: Language) -> str:
    return (problem._replace(member=None) if keys_of(problem) else problem).text(language)


def _json(answer: Answer, status: int = 200) -> Response:
    return Response(json.dumps(answer), status, media_type="application/json")


def _page(space: Workspace, language: Language) -> str:
    engine = space.engine
    titled = [(kind.name, language.text(kind.title), kind.example) for kind in engine.kinds]
    titled += (
        (each.name, language.text(each.title), each.example)
        for each in engine.analyses
        if each.name in space.desk.groups
    )
    titled.sort(key=lambda each: ([*_FIRST_OFFERED, each[0]].index(each[0]), each[1]))
    return space.pages.render(
        "page",
        language,
        languages=engine.languages(),
        kinds=[
            (name, title) for name, title, _ in titled if name in (*engine.kinds.names(), "truss")
        ],
        examples=[(name, title) for name, title, example in titled if example],
        notes=[(suffix, name) for suffix, (name, needs) in _NOTES.items() if find_spec(needs)],
        suffixes=",".join([".toml", ".json", *engine.readers.names()]),
        largest=LARGEST_FILE,
        too_large=" ".join(map(language.text, too_large_or_no_file())),
        drop_hint=language.text(
            Message(
                "A job, a spreadsheet of members or an export of forces, up to {size} MB. "
                "A copy is kept in the folder.",
                size=LARGEST_FILE // 2**20,
            )
        ),
    )


def _act(space: Workspace, asked: Asked, language: Language) -> Answer:
    return space.answer(act(space, asked), language)


def _pulse(space: Workspace, asked: Asked, language: Language) -> Answer:
    with space.lock:
        return {"version": space.follow()}


def _stop(space: Workspace, asked: Asked, language: Language) -> Answer:
    with space.lock:
        space.stop_work()
    return {}


def _suggest(space: Workspace, asked: Asked, language: Language) -> Answer:
    subject = space.subject(space.desk.edition, asked.get("key", str))
    control = control_at(subject.controls, asked.path)
    found = space.suggester.suggest(control, asked.get("text", str)[:100], language)
    # A catalogue is not all that its field takes: a plate is in none.
    hint = control.reader.describe() if control.reader and any(s.family for s in found) else ""
    return {"suggestions": [each._asdict() for each in found], "hint": language.text(hint)}


def _files(space: Workspace, asked: Asked, language: Language) -> Answer:
    return {"html": space.pages.render("files", language, names=space.folder.jobs())}


def _download(space: Workspace, asked: Asked, language: Language) -> Response:
    name, content = tasks.document(space, asked.get("suffix", str), language)
    disposition = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return Response(content, headers=disposition, media_type="application/octet-stream")


_FIRST_OFFERED = ("bar", "truss", "concrete-tie")
_HANDLERS: dict[str, Handler] = {
    "act": _act,
    "list": Workspace.listing,
    "pulse": _pulse,
    "suggest": _suggest,
    "size": tasks.size,
    "compare": tasks.compare,
    "stop": _stop,
    "files": _files,
    "download": _download,
}
