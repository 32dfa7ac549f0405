import subprocess

import pytest
import yaml

from shiplib.cli.book import build
from shiplib.site.addresses import Addresses, read_addresses, web_address


def set_remote(book, address):
    subprocess.run(["git", "init", "--quiet"], cwd=book, check=True)
    subprocess.run(["git", "remote", "add", "origin", address], cwd=book, check=True)


@pytest.mark.parametrize(
    "remote",
    [
        "https://example.org/ships/book",
        "https://ana:token@Example.org/ships/book.git/",
        "git@example.org:ships/book.git",
        "ssh://git@example.org:2222/ships/book.git",
    ],
)
def test_a_remote_is_published_without_its_login(remote):
    assert web_address(remote) == "https://example.org/ships/book"


@pytest.mark.parametrize("remote", ["", "/srv/book.git", "file:///srv/book", r"C:\book", "../a.b"])
def test_a_local_remote_is_no_address(remote):
    assert web_address(remote) == ""


def test_the_setting_wins_over_the_remote_and_a_bad_one_is_named(tmp_path):
    set_remote(tmp_path, "git@example.org:ships/book.git")
    for setting, expected in (("", "ships/book"), ("https://example.org/a/b.git", "a/b")):
        (tmp_path / "_config.yml").write_text(f"repository:\n  url: '{setting}'")
        assert read_addresses(tmp_path).repository == f"https://example.org/{expected}"
    (tmp_path / "_config.yml").write_text("repository:\n  url: ships/book")
    with pytest.raises(ValueError, match=r"repository\.url"):
        read_addresses(tmp_path)


def test_an_installed_book_does_not_take_the_remote_of_a_project_around_it(tmp_path):
    set_remote(tmp_path, "https://example.org/other/project")
    (tmp_path / "book").mkdir()
    (tmp_path / "book/_config.yml").write_text("title: Ships")
    assert read_addresses(tmp_path / "book").repository == ""


def test_links_take_the_forms_that_binder_and_nbgitpuller_read():
    binder, hub = "https://binder.example", "https://hub.example"
    assert Addresses("https://github.com/a/b", binder=binder).launch_links("c.ipynb") == {
        "Binder": f"{binder}/v2/gh/a/b/HEAD?urlpath=lab%2Ftree%2Fc.ipynb"
    }
    address = "https%3A%2F%2Fexample.org%2Fa%2Fb"
    assert Addresses("https://example.org/a/b", "v1", binder, hub).launch_links("c.ipynb") == {
        "Binder": f"{binder}/v2/git/{address}/v1?urlpath=lab%2Ftree%2Fc.ipynb",
        "JupyterHub": f"{hub}/hub/user-redirect/git-pull?repo={address}&branch=v1"
        "&urlpath=lab%2Ftree%2Fb%2Fc.ipynb",
    }


@pytest.mark.slow
def test_buttons_come_with_a_remote_and_only_on_notebooks(small_book):
    config = yaml.safe_load((small_book / "_config.yml").read_bytes())
    config["repository"] = {"url": ""}
    config["launch_buttons"] = {"binderhub_url": "https://binder.example"}
    (small_book / "_config.yml").write_text(yaml.safe_dump(config))

    def read(name):
        return (small_book / "_build/html" / name).read_text(encoding="utf-8")

    build(small_book, small_book, "--warningiserror")
    assert "launch-buttons" not in read("book/trial.html")
    assert "Ask whoever gave you the book" in read("_sources/book/trial.ipynb")

    set_remote(small_book, "https://ana:hunter2@github.com/a/b.git")
    site = build(small_book, small_book, "--warningiserror")
    assert "/v2/gh/a/b/HEAD?urlpath=lab%2Ftree%2Fbook%2Ftrial.ipynb" in read("book/trial.html")
    assert (site / "_static/images/logo_binder.svg").exists()
    assert "launch-buttons" not in read("book/welcome.html")
    assert "shiplib @ git+https://github.com/a/b" in read("_sources/book/trial.ipynb")
    assert not [p for p in site.rglob("*") if p.is_file() and b"hunter2" in p.read_bytes()]
