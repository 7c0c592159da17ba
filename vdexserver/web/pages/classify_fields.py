"""Reading the classify page's form, and carrying the lesson from one request to the next.

The server keeps nothing. The form carries the lesson's text and the one XML file that is changed, so a
package, which may be large, is sent only twice: to be read, and for the download.
"""

import base64
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import flask

from vdexserver.lom.check import check_each
from vdexserver.lom.classify.lesson import Lesson, lesson_of, pasted_lesson
from vdexserver.lom.classify.material import Material, open_material, reopened
from vdexserver.lom.classify.own_record import XmlFile
from vdexserver.lom.classify.texts import as_language
from vdexserver.lom.profiles import Profile, get_profile
from vdexserver.model.errors import BadRequest, TooLarge
from vdexserver.model.messages import Message
from vdexserver.model.text import printable
from vdexserver.web.http.uploads import form_upload
from vdexserver.web.pages.page import Page

_LONGEST_NAME = 200


class SentForm:
    """The form of this request. One that is too large is refused."""

    def __init__(self, page: Page) -> None:
        self._page, self._settings = page, page.catalogue.settings
        self._upload = form_upload()
        self._fields = fields = flask.request.form
        self._was_read = "text" in fields
        self.has_file = self._upload is not None
        self.wants_download = "download" in fields
        self.wants_verdict_only = "live" in fields  # the script keeps the terms that it has
        self.is_first = not self._was_read and not self.wants_download  # no question was shown yet
        self.mends = self.is_first or "mend" in fields
        self.was_package = "packed" in fields

    @contextmanager
    def material(self) -> Iterator[Material]:
        """Open the file that was sent, or else make do with what the form carries of it."""
        upload, name = self._upload, printable(self._fields.get("name", "")[:_LONGEST_NAME])
        # The answers for one lesson must never be written into another.
        if upload and (upload.name == name or not self._was_read):
            with open_material(upload.content, self._settings, upload.name) as material:
                yield material
        elif "document" in self._fields:
            yield reopened(XmlFile(_decoded(self._fields["document"]), name))
        else:
            yield Material(name, is_writable=self.was_package)

    def lesson(self, material: Material) -> Lesson:
        """Take the lesson from the form if it was read before, and else from the file and the pasted text."""
        if self._was_read:
            carried = pasted_lesson(self._fields["text"], self._settings)
            language = as_language(self._fields.get("language")) or carried.language
            return Lesson(title="", language=language, text=carried.text)
        pasted = pasted_lesson(self._fields.get("pasted", ""), self._settings, [self._page.interface])
        read = lesson_of(material, self._settings, [self._page.interface])
        return Lesson(
            title=read.title or pasted.title,
            language=pasted.language or read.language,
            text=f"{pasted.text}\n{read.text}".strip()[: self._settings.max_text_length],
        )

    def profile(self) -> Profile | None:
        """Give the profile that the address or the form asks for."""
        asked = self._page.context.text("profile") or self._fields.get("profile")
        return get_profile(asked, self._settings) if asked else None

    def answers(self, profile: Profile) -> dict[str, str] | None:
        """Give what was typed or chosen, by the number of its element. None if nothing was asked yet."""
        if self.is_first:
            return None
        fields = self._fields
        return {number: fields[f"set:{number}"] for number in profile.elements if f"set:{number}" in fields}

    def to_carry(self, material: Material) -> dict[str, str]:
        """Give the hidden fields from which the next request knows the material without its file."""
        carried = {"name": material.file}
        document = material.own.document if material.own else material.manifest
        if document:
            carried["document"] = base64.b64encode(document.content).decode()
        if material.is_writable and (material.package or self.was_package):
            carried["packed"] = "1"
        if "flawed" in self._fields or (self.is_first and self._has_flawed_parts(material)):
            carried["flawed"] = "1"
        return carried

    def _has_flawed_parts(self, material: Material) -> bool:
        """Tell whether the records of a package's items or files have errors or are lost."""
        upload, context = self._upload, self._page.context
        if not upload or not material.is_writable:
            return False
        own = material.own.place if material.own else None
        is_named = own is not None and not material.is_stray
        reports = check_each(
            context.catalogue, upload.content, name=upload.name, base_url=context.addresses.base
        )
        with suppress(TooLarge):
            for report in reports:
                if report.profile and not report.valid and (report.file, report.line) != own:
                    return True
                # Where the manifest names no record, the lost one gets a successor.
                if is_named and any(finding.code == "missing-file" for finding in report.findings):
                    return True
        return False


def _decoded(carried: str) -> bytes:
    try:
        return base64.b64decode(carried, validate=True)
    except ValueError:
        raise BadRequest(Message("The form was damaged on its way. Start again.")) from None
