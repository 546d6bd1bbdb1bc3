"""Put the server together."""

from collections.abc import Sequence

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from starlette.exceptions import HTTPException

from selector.duty.projects import MOST_BYTES as MOST_PROJECT_BYTES
from selector.errors import InputError
from selector.files import PathLike
from selector.web import api, lists, offers, page, projects, results, uploads
from selector.web.guards import MOST_BODY_BYTES, Guards
from selector.web.refusals import Problem, problems_of, refuse
from selector.web.requests import MOST_UPLOAD_BYTES
from selector.web.workspace import Workspace

# Files come in base 64.
_LARGER_BODIES = {
    start: most * 4 // 3 + MOST_BODY_BYTES
    for start, most in (("/page/files/", MOST_UPLOAD_BYTES), ("/page/project/", MOST_PROJECT_BYTES))
}


def create_app(
    catalogs: Sequence[PathLike] = (),
    rules: Sequence[PathLike] = (),
    host: str = "127.0.0.1",
    encoding: str = "",
) -> FastAPI:
    """The page and the API, ready for a first request. Raises InputError for bad files."""
    # FastAPI's own documentation pages load scripts from the internet.
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None, redirect_slashes=False)
    app.state.workspace = Workspace(catalogs, rules, encoding)
    for module in (api, page, results, projects, offers, lists, uploads):
        app.include_router(module.router)
    app.exception_handler(InputError)(_bad_input)
    app.exception_handler(RequestValidationError)(_bad_request)
    app.exception_handler(HTTPException)(_refused)
    app.add_middleware(Guards, host, _LARGER_BODIES)
    page.index(app.state.workspace)
    results.warm_up(app.state.workspace)
    return app


def _bad_input(_request: Request, error: InputError) -> Response:
    return refuse(422, *problems_of(error))


def _bad_request(_request: Request, error: RequestValidationError) -> Response:
    found = (
        Problem(key="", message=f"{'.'.join(map(str, each['loc'][1:]))!a}: {each['msg']}")
        for each in error.errors()[:10]
    )
    return refuse(422, *found)


def _refused(_request: Request, error: HTTPException) -> Response:
    response = refuse(error.status_code, error.detail)
    response.headers.update(error.headers or {})
    return response
