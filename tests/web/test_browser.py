"""The site in Chromium. Requests for anything but the test's own server get a stand-in image."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="800"/>'


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Chromium is not on PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable)
        yield browser
        browser.close()


@pytest.fixture
def page(browser, gallery):
    with browser.new_context(base_url=gallery.url) as context:
        context.route(
            lambda url: not url.startswith(f"{gallery.url}/"),
            lambda route: route.fulfill(body=IMAGE, content_type="image/svg+xml"),
        )
        yield context.new_page()


def test_from_a_query_to_a_record_to_its_maker(page, gallery):
    complaints = []
    page.on("console", lambda message: complaints.append(message.text))
    page.goto("/")
    page.get_by_role("link", name="Ask a question in SPARQL").click()
    page.get_by_label("Query").fill('SELECT ?work { ?work rdfs:label "Ophelia" }')
    page.get_by_role("button", name="Run query").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV").click()
    assert download.value.path().read_bytes() == b"work\r\nhttp://localhost:8000/id/item/gallery/ophelia\r\n"
    page.get_by_role("table").get_by_role("link").click()
    expect(page).to_have_url(f"{gallery.url}/doc/item/gallery/ophelia")
    expect(page.get_by_alt_text("Ophelia")).to_have_js_property("naturalWidth", 1200)
    page.get_by_role("link", name="Millais, John Everett").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Millais, John Everett")
    assert complaints == []


def test_a_mistake_keeps_the_query_in_the_editor(page):
    query = "SELECT * {\n  </textarea> ?p\n}"
    page.goto("/sparql")
    page.get_by_label("Query").fill(query)
    page.get_by_role("button", name="Run query").click()
    expect(page.get_by_role("alert")).to_contain_text("syntax error near line")
    expect(page.get_by_label("Query")).to_have_value(query)


def test_no_page_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 740})
    for path in (
        "/",
        "/ns",
        "/id/item/gallery/ophelia",
        "/id/source/gallery",
        "/sparql?query=SELECT*{?s?p?o}",
    ):
        page.goto(path)
        for summary in page.locator("summary").all():
            summary.click()
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
