"""Starts the server on the loopback address, and stops it without losing work."""

import gc
import os
import secrets
import signal
import socket
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.routing import Mount

from tirant.formats import file_error
from tirant.plugin import Message, refusal
from tirant_app.jobs.folder import JOB_SUFFIXES
from tirant_app.web import tasks
from tirant_app.web.guards import LOOPBACK, Guard
from tirant_app.web.requests import Asked
from tirant_app.web.routes import routes
from tirant_app.web.workspace import Workspace
from tirant_cli import Context


class Server(uvicorn.Server):
    """It listens from the moment that it is made, at `address`; `listen` then answers."""

    def __init__(self, space: Workspace, port: int = 0, language: str = "en") -> None:
        self.space, self.socket = space, _listening(port)
        token, port = secrets.token_urlsafe(24), self.socket.getsockname()[1]
        self.address = f"http://{LOOPBACK}:{port}/{token}/"
        app = Starlette(routes=[Mount(f"/{token}", routes=routes(space, language))])
        config = uvicorn.Config(
            Guard(app, token, port),
            lifespan="off",
            ws="none",
            log_level="error",
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_keep_alive=60,
        )
        super().__init__(config)

    def listen(self) -> None:
        """Answer until asked to stop."""
        try:
            self.run([self.socket])
        finally:
            self.space.close()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        # Open requests are waited for, so the work behind them must end first.
        self.space.stop.set()
        await super().shutdown(sockets)


def serve(context: Context, job: Path | None, port: int, *, browse: bool) -> None:
    """Run the app in the current folder, until Ctrl+C."""
    space = Workspace(context.engine, Path.cwd())
    if job is not None:
        _start_with(space, job)
    server = Server(space, port, context.language.code)
    # The command line seldom collects, as it soon ends. A server has to.
    gc.set_threshold(50_000, 20, 100)
    # uvicorn raises the signal again once it has stopped, which must not skip what follows.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), server.handle_exit)
    with suppress(KeyboardInterrupt):
        context.say(Message("Tirant is at {address}", address=server.address))
        context.say(Message("Keep that address to yourself. Press Ctrl+C to stop."))
        if browse:
            threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
        threading.Thread(target=space.warm_up, daemon=True).start()
        server.listen()
    if space.desk.unsaved:
        kept = space.folder.name_of(space.desk.rescue())
        context.say(Message("Your unsaved work is in {file}.", file=kept))


def _start_with(space: Workspace, job: Path) -> None:
    if job.suffix.lower() in JOB_SUFFIXES or job.suffix not in space.engine.readers:
        space.desk.open(job, or_begin=True)
    elif space.folder.path(job).is_file():
        tasks.check_file(space, Asked({}), space.folder.path(job))
    else:
        cause = Message("There is no such file.")
        raise file_error(job, cause, Message("Check its name and its folder."))


def _listening(port: int) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else str(error)
        cause = Message("Port {port} cannot be used ({reason}).", port=str(port), reason=reason)
        raise refusal(cause, Message("Choose another, or leave out --port.")) from None
    # Without this, each answer waits 40 ms between its headers and its body.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
