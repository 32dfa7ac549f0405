"""Copying the notebooks to a student's folder without ever overwriting their work."""

import hashlib
import json
from pathlib import Path

from shiplib._files import write_whole
from shiplib.cli.installation import CommandError

_RECORD = ".shiplib-copies.json"  # for each file, the digest of what was last copied there


def copy_notebooks(sources: Path, folder: Path) -> list[str]:
    """Copy what is missing, renew what is untouched, and say what was kept.

    If the book and the student have both changed a file, the book's goes beside it.
    """
    if folder.exists() and not folder.is_dir():
        raise CommandError(f"{folder} is a file; name a folder for the notebooks")
    if folder.resolve() == sources.resolve():
        return []
    if folder.resolve().is_relative_to((sources / "notebooks").resolve()):
        raise CommandError(f"{folder} is among the book's own notebooks; name another folder")
    copied = _read_record(folder / _RECORD)
    notes = []
    # The pages of book/ come too, so that the notebooks' links to them work.
    for original in sorted([*sources.glob("notebooks/**/*.ipynb"), *sources.glob("book/*.md")]):
        if ".ipynb_checkpoints" in original.parts:
            continue
        name, content = original.relative_to(sources), original.read_bytes()
        if _offer(folder, name, content, copied):
            continue
        note = f"Kept your {name}."
        if copied.get(name.as_posix()) != _digest(content):
            beside = name.with_stem(f"{name.stem}_new")
            if _offer(folder, beside, content, copied):
                note += f" The book's newer one is {beside.name}."
        notes.append(note)
    write_whole(folder / _RECORD, json.dumps(copied, indent=1).encode())
    return notes


def _offer(folder: Path, name: Path, content: bytes, copied: dict[str, str]) -> bool:
    """Put the content at `name`, unless the student has changed what is there."""
    target = folder / name
    present = _digest(target.read_bytes()) if target.exists() else None
    if present not in (None, _digest(content), copied.get(name.as_posix())):
        return False
    if present != _digest(content):
        write_whole(target, content)
    copied[name.as_posix()] = _digest(content)
    return True


def _read_record(path: Path) -> dict[str, str]:
    """Without a readable record, every file that differs counts as the student's."""
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
