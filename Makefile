# make           install into .venv, and set the samples into build/
# make galley    棒組ゲラ  \
# make page      ページ校正 > of every sample, or of one job: make final JOB=book/job.yaml
# make final     版下      /
# make review    open JOB, or the subject sample, in the review page
# make test, make test-oldest, make lint, make bench, make docs, make clean

PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
INSTALLED := .venv/installed
ENGINE := $(INSTALLED) $(shell find layout fonts styles/tables styles/defaults -name '*.py' -o -name '*.yaml')
STAGES := galley page final

ifdef JOB
NAMES := $(shell stem=$$(basename "$(JOB)"); stem=$${stem%.*}; \
	[ "$$stem" != job ] || stem=$$(basename "$$(cd "$$(dirname "$(JOB)")" && pwd)"); \
	printf %s "$$stem" | tr ' :#%' ____)
job = $(JOB)
else
NAMES := $(patsubst samples/%/job.yaml,%,$(wildcard samples/*/job.yaml))
job = samples/$(1)/job.yaml
endif

# Two jobs may have one name, and a job may gain a corrections file. So each PDF also depends on a
# note of which job it was made from and whether that had one.
$(foreach name,$(NAMES),$(shell mkdir -p build/.deps; note=build/.deps/$(name).job; job="$(call job,$(name))"; \
	now="$$job $$(ls "$$(dirname "$$job")/corrections.yaml" 2>/dev/null)"; \
	[ "$$(cat $$note 2>/dev/null)" = "$$now" ] || printf %s "$$now" > $$note))

.PHONY: all install $(STAGES) review test test-oldest lint bench docs clean
all: page
install: $(INSTALLED)

# Older Pythons read a .pth file in the locale's encoding, and do not start if a Japanese folder name
# in it will not decode. So the checkout is named by a relative path.
RELATIVE_PTH := import glob, os, pathlib; [pathlib.Path(pth).write_text(os.path.relpath('layout', \
	os.path.dirname(pth))) for pth in glob.glob('.venv/[Ll]ib/**/*sakuin.pth', recursive=True)]

$(INSTALLED): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	$(PYTHON) -c "$(RELATIVE_PTH)"
	$(BIN)/python -m compileall -q layout
	touch $@

define stage
$(1): $(NAMES:%=build/%.$(1).pdf)
build/%.$(1).pdf: build/.deps/%.job $(ENGINE)
	$(BIN)/sakuin build "$$(call job,$$*)" --stage $(1) -o $$@ --deps build/.deps/$$*.$(1).d
endef
$(foreach each,$(STAGES),$(eval $(call stage,$(each))))
-include $(wildcard build/.deps/*.d)

review: $(INSTALLED)
	$(BIN)/sakuin serve "$(or $(JOB),samples/subject/job.yaml)"

test: $(INSTALLED)
	$(BIN)/pytest -q -n auto

# The oldest ReportLab that pyproject.toml allows; `make test` has the newest.
test-oldest: $(INSTALLED)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --upgrade \
		--target build/oldest reportlab==$(shell sed -n 's/.*"reportlab>=\([0-9.]*\).*/\1/p' pyproject.toml)
	PYTHONPATH=build/oldest $(BIN)/pytest -q tests/embed tests/write/test_pdf.py

node_modules/installed: package.json
	npm install --silent --no-package-lock --no-audit --no-fund
	touch $@

lint: $(INSTALLED) node_modules/installed
	$(BIN)/ruff check layout tests docs
	$(BIN)/ruff format --check --quiet layout tests docs/tools
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

bench: $(INSTALLED)
	$(BIN)/python tests/bench/run.py $(BENCH)

docs: $(INSTALLED)
	$(BIN)/python docs/tools/tables.py
	$(BIN)/python docs/tools/pictures.py
	$(BIN)/python docs/tools/screens.py

clean:
	rm -rf build
