"""Every link within the manual leads to a file and a heading. Web addresses are not fetched."""

import re
from functools import cache
from itertools import pairwise
from urllib.parse import urlsplit

from tests.docs.pages import CHECKOUT, PAGES, tokens


@cache
def anchors(page):
    """As GitHub makes them from the headings."""
    headings = (text for start, text in pairwise(tokens(page)) if start.type == "heading_open")
    return {re.sub(r"[^\w -]", "", each.content.lower()).replace(" ", "-") for each in headings}


def links(page):
    """The file and the anchor of each link and picture."""
    for token in (child for each in tokens(page) for child in each.children or ()):
        target = token.attrs.get("href") or token.attrs.get("src")
        if target and not (url := urlsplit(target)).scheme:
            yield (page.parent / url.path).resolve() if url.path else page, url.fragment


def test_every_link_and_anchor_resolves():
    broken = [
        f"{page.relative_to(CHECKOUT)}: {file.name}#{anchor}"
        for page in PAGES
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert not broken, "\n".join(broken)


def test_the_readme_leads_to_every_page():
    readme = CHECKOUT / "README.md"
    assert set(PAGES) - {file for file, _ in links(readme)} == {readme}
