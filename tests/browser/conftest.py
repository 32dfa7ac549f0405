import os
import threading

import pytest
from playwright.sync_api import expect, sync_playwright

from shiplib.cli.book import build, open_server
from tests.support.browsers import HOW_TO_GET_CHROMIUM, launch_chromium
from tests.support.contents import ROOT

expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        chromium = launch_chromium(playwright)
        if chromium is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(HOW_TO_GET_CHROMIUM)
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser):
    contexts = []

    def make(**options):
        contexts.append(browser.new_context(**options))
        return contexts[-1].new_page()

    yield make
    for context in contexts:
        context.close()


@pytest.fixture(scope="session")
def site(request, tmp_path_factory):
    """The whole book, built from nothing. Any warning fails the build."""
    return request.config.getoption("--site") or build(
        ROOT, tmp_path_factory.mktemp("site"), "--warningiserror", "--keep-going"
    )


@pytest.fixture(scope="session")
def address(site):
    """Under a sub-path, as on GitHub Pages: a link from the host's root would miss."""
    with open_server(site.resolve().parent, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.resolve().name}"
        server.shutdown()
