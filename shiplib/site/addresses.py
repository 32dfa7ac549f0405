"""Where the book is published, from `_config.yml` and git, and the links that follow from it."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlencode, urlsplit

import yaml


@dataclass(frozen=True)
class Addresses:
    """Each is empty if it is not known. An empty branch is the repository's default one."""

    repository: str = ""
    branch: str = ""
    binder: str = ""
    hub: str = ""

    def launch_links(self, notebook: str) -> dict[str, str]:
        """For each service that can run it, a link to a notebook named from the book's top."""
        links = {}
        if self.repository and self.binder:
            query = urlencode({"urlpath": f"lab/tree/{notebook}"})
            branch = quote(self.branch or "HEAD", safe="")
            links["Binder"] = f"{self.binder}/v2/{self._binder_spec()}/{branch}?{query}"
        if self.repository and self.hub:
            folder = self.repository.rpartition("/")[2]
            pull = {
                "repo": self.repository,
                "branch": self.branch,
                "urlpath": f"lab/tree/{folder}/{notebook}",
            }
            query = urlencode({name: value for name, value in pull.items() if value})
            links["JupyterHub"] = f"{self.hub}/hub/user-redirect/git-pull?{query}"
        return links

    def _binder_spec(self) -> str:
        parts = urlsplit(self.repository)
        if parts.netloc == "github.com":
            return f"gh{parts.path}"
        return f"git/{quote(self.repository, safe='')}"


def read_addresses(book: Path) -> Addresses:
    config = yaml.safe_load((book / "_config.yml").read_bytes())

    def setting(section: str, name: str) -> str:
        return str((config.get(section) or {}).get(name) or "").strip()

    def address(section: str, name: str) -> str:
        text = setting(section, name)
        if text and not web_address(text):
            raise ValueError(f"{section}.{name} in _config.yml must be an https:// address")
        return web_address(text)

    return Addresses(
        address("repository", "url") or web_address(_remote(book)),
        setting("repository", "branch"),
        address("launch_buttons", "binderhub_url"),
        address("launch_buttons", "jupyterhub_url"),
    )


def web_address(remote: str) -> str:
    """A git remote as an address fit to publish: no login, no token. Empty for a local folder.

    >>> web_address("git@example.org:ships/book.git"), web_address("../book")
    ('https://example.org/ships/book', '')
    """
    if short := re.fullmatch(r"(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+):/?([^/].*)", remote):
        remote = f"ssh://{short[1]}/{short[2]}"
    parts = urlsplit(remote)
    if parts.scheme not in ("http", "https", "ssh", "git") or not parts.hostname:
        return ""
    path = quote(parts.path.rstrip("/").removesuffix(".git"), safe="/%")
    if parts.scheme in ("ssh", "git"):
        return f"https://{parts.hostname}{path}"
    return f"{parts.scheme}://{parts.netloc.rpartition('@')[2].lower()}{path}"


def _remote(book: Path) -> str:
    """`origin`, or else the only remote there is."""
    if not (book / ".git").exists():  # git would answer for a repository that encloses the book
        return ""

    def git(*arguments: str) -> str:
        try:
            return subprocess.run(
                ["git", *arguments], cwd=book, capture_output=True
            ).stdout.decode()
        except OSError:
            return ""

    names = git("remote").split()
    return git("remote", "get-url", names[0] if len(names) == 1 else "origin").strip()
