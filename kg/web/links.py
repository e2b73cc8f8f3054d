"""Addresses on this server, whichever way the visitor has reached it.

Links start with the base IRI's path and name no host. The server answers with and without that path,
so they work behind any proxy, on any port and in a preview, and keep the scheme that the visitor used.
"""

from urllib.parse import urlencode, urlsplit

from flask import request

from kg.web.site import base_iri


def link(path: str, **parameters: str | int) -> str:
    """A link to one of this server's routes."""
    return urlsplit(base_iri()).path + path + (f"?{urlencode(parameters)}" if parameters else "")


def public_url(path: str) -> str:
    """The full address of a route: under the base IRI if that is how the visitor came."""
    return base_iri() + path if _came_by_base_iri() else request.host_url.rstrip("/") + link(path)


def location(path: str) -> str:
    """Where a redirect to a route points. A proxy may hide the real host, so no other host is named."""
    return base_iri() + path if _came_by_base_iri() else link(path)


def href(iri: str) -> str | None:
    """Where a link to `iri` leads: its page here, itself if it is a web address, or else nowhere."""
    base = base_iri()
    if iri.startswith(f"{base}/id/"):
        return link("/doc/" + iri.removeprefix(f"{base}/id/"))
    if iri.partition("#")[0] == f"{base}/ns":
        return link(iri.removeprefix(base))
    return iri if iri.lower().startswith(("http://", "https://")) else None


def _came_by_base_iri() -> bool:
    host = request.headers.get("X-Forwarded-Host", request.host).partition(",")[0].strip()
    return host.lower() == urlsplit(base_iri()).netloc.lower()
