"""Who may ask, and what a browser may do with the answer.

Loopback keeps other machines out, but not other users of this one, nor a web page that is open
in the user's browser. The token stops the first; Host and Origin stop the second.
"""

import hmac

from flask import Flask, Response, abort, request

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    # With "no-referrer", a browser would send our own forms with "Origin: null".
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, token: str, port: int) -> None:
    # A browser leaves out the default port.
    suffix = "" if port == 80 else f":{port}"
    hosts = {f"127.0.0.1{suffix}", f"localhost{suffix}"}
    # Cookies know no ports, so two viewers would else overwrite each other's.
    cookie = f"ndnp-{port}"

    def is_token(offered: str | None) -> bool:
        return hmac.compare_digest((offered or "").encode(errors="replace"), token.encode())

    @app.before_request
    def admit() -> None:
        host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
        if host not in hosts or origin not in (None, f"http://{host}"):
            abort(403, "The viewer answers only at its own address, and only to its own pages.")
        if is_token(request.args.get("token")):
            return
        if not is_token(request.cookies.get(cookie)):
            abort(403, "Start ndnp again, or open the whole address that “ndnp view” printed.")
        # The browser sends the cookie for a page on any other local port, too.
        is_foreign = request.headers.get("Sec-Fetch-Site") in ("same-site", "cross-site")
        if is_foreign or (request.method not in ("GET", "HEAD") and origin is None):
            abort(403, "The viewer takes orders only from its own pages.")

    @app.after_request
    def finish(response: Response) -> Response:
        response.headers.update(HEADERS)
        response.headers.setdefault("Cache-Control", "no-store")
        if response.status_code != 403 and is_token(request.args.get("token")):
            response.set_cookie(cookie, token, httponly=True, samesite="Strict")
        return response
