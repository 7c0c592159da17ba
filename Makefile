PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint bench fuzz lock

run: .venv/run.done
	$(BIN)/vdexserver serve $(ARGS)

test: .venv/dev.done
	$(BIN)/pytest -n auto --dist loadfile $(ARGS)

lint: .venv/dev.done
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/dev.done
	$(BIN)/python -m bench $(ARGS)

# Needs uv. Add ARGS=--upgrade for newer versions.
LOCK = uv pip compile -q --universal --python-version 3.11 --no-annotate --custom-compile-command "make lock" $(ARGS)
lock:
	$(LOCK) pyproject.toml -o requirements/run.txt
	$(LOCK) pyproject.toml --extra dev -c requirements/run.txt -o requirements/dev.txt

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "vdexserver needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/%.done: requirements/%.txt pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -r $< -e .
	touch $@
