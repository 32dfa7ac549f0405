from datetime import datetime

from shiplib.teaching.uploads import UploadWidget


def test_uploads_stay_in_the_folder_and_overwrite_nothing(tmp_path):
    widget = UploadWidget(tmp_path)
    sent = [
        ("a.toml", b"1"),
        ("a.toml", b"2"),
        ("a.toml", b"1"),
        ("../<b>.csv", b"3"),
        ("a.py", b""),
    ]
    for name, content in sent:
        file = {"name": name, "content": content, "type": "", "size": len(content)}
        widget.button.value = [file | {"last_modified": datetime.now()}]
    saved = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert saved == {"a.toml": b"1", "a-2.toml": b"2", "__b_.csv": b"3"}
    assert "not saved" in widget.message.value
