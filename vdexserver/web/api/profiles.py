"""The LOM profiles, with their pick-lists."""

import flask
from flask import Response

from vdexserver.answers.lists import Json
from vdexserver.lom.pick_lists import describe_elements
from vdexserver.lom.profiles import Profile, all_profiles, get_profile
from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("profiles", __name__)


@blueprint.get("/profiles")
def profiles() -> Response:
    """List the profiles."""
    context = current()
    profiles = list(all_profiles(context.catalogue.settings).values())
    return context.paged(profiles, lambda listed: list(map(_profile_json, listed)))


@blueprint.get("/profiles/<profile_id>")
def profile(profile_id: str) -> Response:
    """Describe one profile."""
    try:
        wanted = get_profile(profile_id, current().catalogue.settings)
    except BadRequest as error:
        raise NotFound(error.detail, code="unknown-profile", suggestions=error.suggestions) from None
    return json_response(_profile_json(wanted))


def _profile_json(profile: Profile) -> Json:
    context = current()
    return {
        "id": profile.id,
        "name": profile.name,
        "url": f"{context.addresses.base}api/v1/profiles/{profile.id}",
        "elements": describe_elements(profile, context.catalogue, context.languages(), context.addresses),
    }
