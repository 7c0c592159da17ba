"""Reading pages as a browser without JavaScript does."""

import lxml.html

HTML = {"Accept": "text/html,application/xhtml+xml,*/*;q=0.8"}


def parse(response, status=200):
    assert (response.status_code, response.mimetype) == (status, "text/html"), response.text
    return lxml.html.fromstring(response.text, base_url=response.request.url)


def read(client, url, status=200, **headers):
    return parse(client.get(url, headers=HTML | headers, follow_redirects=True), status)


def follow(client, link):
    link.make_links_absolute()
    return read(client, link.get("href"))


def text(node):
    return " ".join(node.text_content().split())


def texts(page, class_name):
    return [text(each) for each in page.find_class(class_name)]


def heading(page):
    return text(page.find(".//h1"))


def link(page, label):
    return next(each for each in page.iter("a") if label in (text(each), each.get("aria-label")))
