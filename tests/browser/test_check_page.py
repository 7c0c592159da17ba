"""The check page with many records: the picture of their faults, and the CSV."""

import pytest

from tests.lom.samples import harvest, ieee, lom_es, value

expect = pytest.importorskip("playwright.sync_api").expect

WRONG = ieee(f"<lifeCycle>{value('status', 'Final')}</lifeCycle>")
REPLY = harvest(("oai:x:1", WRONG), ("oai:x:2", lom_es(level="2")))


@pytest.mark.parametrize(("phone", "scheme"), [(False, "light"), (True, "dark")])
def test_many_records_open_with_a_picture_and_offer_the_csv(open_page, violations, phone, scheme):
    page = open_page("check?ui=es", phone=phone, color_scheme=scheme)
    page.locator("[type=file]").set_input_files(
        {"name": "reply.xml", "mimeType": "text/xml", "buffer": REPLY.encode()}
    )
    row = page.get_by_role("table", name="Fallos por elemento").get_by_role("row", name="2.2 status")
    expect(row.get_by_role("img", name="1 error")).to_be_visible()
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    with page.expect_download() as download:
        page.get_by_role("button", name="Informe en CSV").click()
    assert "debe escribirse" in download.value.path().read_text("utf-8-sig")
