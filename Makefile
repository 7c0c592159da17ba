PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test clients lint bench fuzz lock

# FETCH=all also downloads the official vocabularies. Only the command line can ask for that, not the environment.
FETCH =
# The examples are for someone who has asked for no other vocabularies.
ASKED_FOR = $(FETCH)$(VDEXSERVER_DATA_DIRS)$(VDEXSERVER_CONFIG)$(filter --data% --config% --fetch% --no-bundled,$(ARGS))
run: .venv/run.done
	@mkdir -p vocabularies
	$(BIN)/vdexserver serve $(if $(FETCH),--fetch $(FETCH)) $(if $(ASKED_FOR),,--examples) $(ARGS)

test: .venv/dev.done
	$(BIN)/pytest -n auto --dist loadfile $(ARGS)

# The real protocol clients that tests/clients drives. Needs npm.
clients: | $(BIN)/pip
	$(BIN)/python -m venv tests/clients/.venv
	tests/clients/.venv/bin/pip install --quiet --disable-pip-version-check -r tests/clients/requirements.txt
	npm ci --prefix tests/clients --ignore-scripts --no-audit --no-fund

lint: .venv/dev.done
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/dev.done .venv/bench.done
	$(BIN)/python -m bench $(ARGS)

SECONDS ?= 60
fuzz: .venv/dev.done .venv/fuzz.done
	for reader in vdex record table; do $(BIN)/python -m tests.fuzz $$reader $(SECONDS) || exit 1; done

# Needs uv. Add ARGS=--upgrade for newer versions.
LOCK = uv pip compile -q --universal --python-version 3.11 --no-annotate --custom-compile-command "make lock" $(ARGS)
lock:
	$(LOCK) pyproject.toml -o requirements/run.txt
	$(LOCK) pyproject.toml --extra dev -c requirements/run.txt -o requirements/dev.txt
	$(LOCK) pyproject.toml --extra bench -c requirements/dev.txt -o requirements/bench.txt
	$(LOCK) pyproject.toml --extra fuzz -c requirements/dev.txt -o requirements/fuzz.txt

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "vdexserver needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/%.done: requirements/%.txt pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -r $< -e .
	touch $@
