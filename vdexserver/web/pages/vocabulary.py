"""A vocabulary's own page, and its findings."""

import flask
from flask import Response

from vdexserver.lom.profiles import all_profiles
from vdexserver.model.findings import SEVERITIES, count_by_severity
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.linked_data.exports import EXPORT_FORMATS
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.purposes import purposes
from vdexserver.web.pages.tree import Tree

blueprint = flask.Blueprint("vocabulary", __name__)

_FINDINGS_A_PAGE = 100


def vocabulary_page(vocabulary: Vocabulary) -> Response:
    """Show what is known about a vocabulary, beside its tree."""
    page = Page()
    return page.render(
        "vocabulary.html",
        vocabulary=vocabulary,
        tree=Tree(page, vocabulary, offset=page.context.number("offset", 0, 0)),
        profile=all_profiles(page.catalogue.settings).get(vocabulary.settings.profile),
        purposes=purposes(page),
        formats=EXPORT_FORMATS,
    )


@blueprint.get("/vocabularies/<vocabulary_id>/findings")
def findings(vocabulary_id: str) -> Response:
    """Show the faults in a vocabulary's files."""
    page = Page()
    vocabulary = page.catalogue.vocabulary(vocabulary_id)
    gravest_first = sorted(
        page.catalogue.findings(vocabulary), key=lambda finding: SEVERITIES.index(finding.severity)
    )
    pager = page.pager(len(gravest_first), _FINDINGS_A_PAGE)
    return page.render(
        "findings.html",
        vocabulary=vocabulary,
        tree=Tree(page, vocabulary),
        findings=gravest_first[pager.offset : pager.end],
        counts=count_by_severity(gravest_first),
        pager=pager,
    )
