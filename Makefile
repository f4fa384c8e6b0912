# Every target installs what a Debian or Ubuntu machine lacks. ARGS goes to pytest: make pytest ARGS="-k crater"

# QGIS's modules belong to the system's Python, which need not be the first on the path.
QGIS_PYTHON ?= /usr/bin/python3
PYTHON := .venv/bin/python
SOURCE := __init__.py calc plugin ui
ZIP := dist/dikecross-$(shell sed -n 's/^version=//p' metadata.txt).zip
PROFILE := build/qgis/profiles/default
NUMPY_TYPES := .venv/types/numpy-1.24.2
SCRIPT := PYTHONPATH="$(CURDIR)/build/python:$(CURDIR)/tests" QT_QPA_PLATFORM=offscreen $(PYTHON)

.PHONY: help demo run test lint types pytest test-qgis-3.40 test-newest test-oldest test-qt6 test-install \
	test-install-qgis-3.40 bench docs translations package wheel scan clean system venv dev-tools importable

help: ## List the targets
	@sed -n 's/^\([a-z0-9.-]*\):.*## /\1|/p' Makefile | awk -F '|' '{printf "make %-23s %s\n", $$1, $$2}'

demo: venv importable ## Check the demo scene; write a GeoPackage and a map to build/demo
	@$(SCRIPT) -m dikecross.plugin.demo build/demo

run: system importable ## Open QGIS with the plugin and the demo, in a profile of its own
	@mkdir -p $(PROFILE)/python/plugins $(PROFILE)/QGIS
	@ln -sfn ../../../../../python/dikecross $(PROFILE)/python/plugins/dikecross
	@test -e $(PROFILE)/QGIS/QGIS3.ini || \
		printf '[PythonPlugins]\ndikecross=true\n' | cat tools/qgis-profile.ini - >$(PROFILE)/QGIS/QGIS3.ini
	PATH=$(dir $(QGIS_PYTHON)):"$$PATH" qgis --profiles-path "$(CURDIR)/build/qgis" --noversioncheck \
		--code tools/open_demo.py $(ARGS)

test: lint types pytest ## Lint, check the types and run the tests

lint: dev-tools ## ruff, and the Qt 6 rules of flake8-qgis
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m flake8 --select=QGS101,QGS102,QGS103,QGS104,QGS106,QGS107,QGS4 $(SOURCE) tests tools

types: dev-tools importable $(NUMPY_TYPES) ## mypy on the source
	@MYPYPATH=build/python PYTHONPATH=$(NUMPY_TYPES) bash -o pipefail -c \
		'$(PYTHON) -m mypy -p dikecross | sed "s|^build/python/dikecross/||"'

pytest: dev-tools ## The tests alone, on this machine's QGIS
	$(PYTHON) -m pytest --numprocesses auto $(ARGS)

test-qgis-3.40: venv importable ## The tests on QGIS 3.40, in a Debian 13 root
	tools/debian-root.sh python3 -m pytest --numprocesses auto $(ARGS)

test-newest: venv ## The core's tests without QGIS, on the newest numpy, scipy and pandas
	tools/test-core.sh newest $(ARGS)

test-oldest: venv ## The same on Python 3.9 and the oldest supported versions
	tools/test-core.sh oldest $(ARGS)

test-qt6: venv ## The widgets and the PDF under PyQt6, with a stand-in for QGIS's own classes
	tools/test-qt6.sh $(ARGS)

test-install: dev-tools package wheel ## Install the zip, the wheel and the last commit; run the main job in each
	$(PYTHON) -m pytest tests/project/check_installs.py $(ARGS)

test-install-qgis-3.40: package ## The same for the zip, on QGIS 3.40
	tools/debian-root.sh python3 -m pytest tests/project/check_installs.py -k zip $(ARGS)

bench: dev-tools importable ## Run the benchmarks
	@for script in $(sort $(wildcard tests/benchmarks/bench_*.py)); do echo "== $$script"; $(SCRIPT) $$script || exit; done

docs: dev-tools importable ## Write the generated pages of the manual
	@for script in $(sort $(wildcard tests/generated/write_*.py)); do echo "== $$script"; $(SCRIPT) $$script || exit; done

translations: venv ## Collect the source's text into i18n/ and compile it
	$(PYTHON) tools/translate.py

package: venv ## Write the plugin's zip to dist/
	$(PYTHON) tools/package.py $(ZIP)

wheel: venv ## Write the wheel of the command line to dist/
	$(PYTHON) -m pip wheel --quiet --no-deps --wheel-dir dist .

scan: dev-tools package ## Bandit on the zip
	@unpacked=$$(mktemp -d) && trap 'rm -rf "$$unpacked"' EXIT && $(PYTHON) -m zipfile --extract $(ZIP) "$$unpacked" && \
		$(PYTHON) -m bandit --quiet --recursive "$$unpacked" && echo "Bandit finds nothing in $(ZIP)"

clean: ## Remove build/ and dist/
	rm -rf build dist

system:
	@tools/apt-install.sh $$(cat tools/debian-packages.txt)

venv: system
	@test -x .venv/bin/pip || $(QGIS_PYTHON) -m venv --system-site-packages .venv

dev-tools: venv
	@cat tools/requirements-*.txt | cmp -s - .venv/requirements.txt || { \
		$(PYTHON) -m pip install --quiet --requirement tools/requirements-dev.txt && \
		cat tools/requirements-*.txt >.venv/requirements.txt; }

# numpy's type hints change with each release, so mypy reads one fixed release on every machine. It is never run.
.venv/types/numpy-%: | venv
	@$(PYTHON) -m pip install --quiet --no-compile --python-version 3.11 --only-binary :all: --target $@ numpy==$*

# The checkout can have any name. Its parts are linked one by one, as a link to the whole would make a loop.
importable:
	@mkdir -p build/python/dikecross
	@for part in $$(cat tools/plugin-parts.txt); do \
		test -L build/python/dikecross/$$part || ln -sf ../../../$$part build/python/dikecross; done
