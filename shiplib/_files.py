from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    """Write whole or not at all: half a notebook would later pass for someone's own work."""
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f".{path.name}.part")
    unfinished.write_bytes(content)
    unfinished.replace(path)
