PYTHON ?= python3
export PIP_DISABLE_PIP_VERSION_CHECK := 1
BIN := .venv/bin

.PHONY: bench browser deb demo lock package-test test wheel-test soak lint interop nodesets schemas

demo: .venv/runtime
	$(BIN)/ua-bridge demo

test: .venv/installed
	$(BIN)/pytest -q -n 3 --dist loadfile

# Needs Chromium on the PATH, or named in $CHROMIUM.
browser: .venv/installed
	$(BIN)/pip install --quiet --editable '.[browser]'
	$(BIN)/pytest -q tests/browser

wheel-test: .venv/installed
	$(BIN)/pytest -q tests/wheel

# For one architecture only: make deb ARCHITECTURES=arm64
ARCHITECTURES ?= amd64 arm64
deb: .venv/runtime
	$(BIN)/python packaging/build_deb.py $(ARCHITECTURES)

# Pins what pyproject.toml adds. To move every pin to its newest version: make lock FLAGS=--upgrade
lock: .venv/runtime
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip compile --quiet pyproject.toml --output-file packaging/requirements.lock $(FLAGS) \
		--generate-hashes --only-binary :all: --python-version 3.11 --python-platform linux \
		--custom-compile-command "make lock"

# Installs on a throw-away root under real systemd. Needs Debian 12 and root, or else skips.
package-test: .venv/installed
	$(BIN)/pytest -q -rs -n 2 --dist loadfile tests/package

soak: .venv/installed
	$(BIN)/python -m tests.chaos

# On an idle machine. For some sections only: make bench SECTIONS="cycle write"
# To compare with a commit: make bench SECTIONS="usual large latency" AGAINST=6db2696
bench: .venv/installed
	$(BIN)/python -m tests.bench $(SECTIONS) $(if $(AGAINST),--against $(AGAINST))

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Holds the gateway and its exports against node-opcua. Needs Node 20 or later.
interop: .venv/installed tests/interop/node_modules/.package-lock.json
	$(BIN)/pytest -q -n 2 --dist loadfile tests/interop/test_*.py

nodesets: .venv/installed
	$(BIN)/python nodesets/update.py

schemas: .venv/runtime
	for kind in gateway profile settings; do \
		$(BIN)/ua-bridge schema $$kind >config/$$kind.schema.json || exit; done

tests/interop/node_modules/.package-lock.json: tests/interop/package-lock.json
	cd tests/interop && npm ci --no-audit --no-fund --ignore-scripts

.venv/runtime: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Needs Python 3.11 or later: make PYTHON=...")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed: .venv/runtime
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@
