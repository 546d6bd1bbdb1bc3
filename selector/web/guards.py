"""What every request must pass before a route sees it, and the headers of every response."""

import asyncio
import ipaddress
import re
import socket
from collections.abc import Mapping

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from selector.web.refusals import refuse

MOST_BODY_BYTES = 500_000
# Python runs one thread at a time, so more would finish no sooner; but each holds a screening's
# arrays, and memory that a thread once took is seldom given back. Two let one be a slow one.
MOST_AT_WORK = 2
# These wait for turns of their own, as one may take a minute.
_LONG = ("/page/files/read",)

_HOST = re.compile(r"(?:\[(?P<address>[0-9a-f:.]+)\]|(?P<name>[\w.-]+))(?::\d{1,5})?")
_RESPONSE_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    """Whether only this computer can reach a name or an address."""
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def is_everywhere(host: str) -> bool:
    """Whether it stands for all of this computer's addresses."""
    address = _address(host)
    return bool(address and address.is_unspecified)


class Guards:
    """Refuses foreign hosts, foreign origins and large bodies, and makes work wait its turn.

    `larger_bodies` maps the starts of the paths that take files to their own limits.
    """

    def __init__(self, app: ASGIApp, host: str, larger_bodies: Mapping[str, int]) -> None:
        self.app, self.larger_bodies = app, larger_bodies
        self.turns = asyncio.Semaphore(MOST_AT_WORK)
        self.everywhere = is_everywhere(host)
        self.names = {host.lower()}
        if not is_loopback(host):
            self.names.add(socket.gethostname().lower())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_RESPONSE_HEADERS)
            await send(message)

        if scope["type"] != "http":
            return
        headers = Headers(scope=scope)
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        larger = (n for start, n in self.larger_bodies.items() if scope["path"].startswith(start))
        limit = next(larger, MOST_BODY_BYTES)
        answer: ASGIApp
        if not self.is_own(host):
            answer = refuse(403, "The Host header does not name this server.")
        elif origin is not None and origin.lower() != f"http://{host}":
            answer = refuse(403, "Requests from other sites are refused.")
        elif (body := await _read_body(headers, receive, limit)) is None:
            answer = refuse(413, f"The request is larger than the limit of {limit / 1e6:g} MB.")
        elif scope["method"] != "POST" or scope["path"] in _LONG:
            answer, receive = self.app, _replaying(body, receive)
        else:
            async with self.turns:
                # The page gives up a request as soon as the duty changes again.
                if not await Request(scope, receive).is_disconnected():
                    await self.app(scope, _replaying(body, receive), send_with_headers)
            return
        await answer(scope, receive, send_with_headers)

    def is_own(self, host: str) -> bool:
        """Another site can point a name of its own at this server, but not a bare address."""
        parts = _HOST.fullmatch(host)
        name = (parts["address"] or parts["name"]) if parts else ""
        return name in self.names or is_loopback(name) or bool(self.everywhere and _address(name))


async def _read_body(headers: Headers, receive: Receive, limit: int) -> bytes | None:
    """The whole body, or None past the limit. A chunked one states no length, so it is counted."""
    stated = headers.get("content-length", "")
    if stated.isdecimal() and int(stated) > limit:
        return None
    body = bytearray()
    while True:
        message = await receive()
        body += message.get("body", b"")
        if len(body) > limit:
            return None
        if not message.get("more_body"):
            return bytes(body)


def _replaying(body: bytes, receive: Receive) -> Receive:
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return waiting.pop() if waiting else await receive()

    return replay
