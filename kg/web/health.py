"""`/health`, for load balancers and monitors."""

from flask import Blueprint, Response, jsonify

from kg.web.site import edition

blueprint = Blueprint("health", __name__)


@blueprint.get("/health")
def health() -> Response:
    """200 once a snapshot is being served, and 503 until then."""
    response = jsonify(status="ok", snapshot=edition().snapshot.number)
    response.cache_control.no_store = True
    return response
