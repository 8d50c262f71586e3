PYTHON ?= python3
PYTHONS ?= $(PYTHON)
FC := gfortran
FFLAGS := -O2 -std=f2018 -fPIC
BIN := .venv/bin
IN_VENV := PATH="$(CURDIR)/$(BIN):$$PATH"
SOURCES := pyproject.toml meson.build meson.options $(shell find fortran python -type f -not -name '*.pyc')
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# A warning, such as that of a broken link, fails the build. Nothing is kept from an earlier build.
BUILD_MANUAL := rm -rf build/docs && $(BIN)/sphinx-build --quiet --fail-on-warning \
	--conf-dir tools/manual --doctree-dir build/doctrees --fresh-env . build/docs

.PHONY: demo test lint docs fortran bindings bench mutation port-mutation wheels portability clean
.PHONY: prerequisites

demo: .venv/installed-plot
	$(BIN)/surfcond run condi
	@echo
	@echo "To use the surfcond command in this shell: . $(BIN)/activate"

test: lint fortran
	@command -v c++ >/dev/null || sh tools/apt-install.sh g++
	@command -v pkg-config >/dev/null || sh tools/apt-install.sh pkg-config
	$(BUILD_MANUAL)
	$(BIN)/python -m pytest -n auto

lint: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/fortitude check fortran
	PYTHONPATH=python $(BIN)/lint-imports --no-cache --no-logo

docs: .venv/installed-docs
	$(BUILD_MANUAL)
	@echo "Open build/docs/index.html in a browser."

# The compiler writes its module files into the folder that it runs in.
fortran:
	@command -v $(FC) >/dev/null || sh tools/apt-install.sh $(FC)
	rm -rf build/fortran && mkdir -p build/fortran
	cd build/fortran && $(FC) $(FFLAGS) -c ../../fortran/builds/library.F90 -o surfcond.o
	cd build/fortran && $(AR) rcs libsurfcond.a surfcond.o && rm surfcond.o
	$(FC) $(FFLAGS) -I build/fortran fortran/example.f90 build/fortran/libsurfcond.a -o build/fortran/example
	build/fortran/example

bindings:
	$(PYTHON) -B fortran/bindings/generate.py

bench: .venv/installed-bench
	for one in benchmarks/bench_*.py; do $(BIN)/python $$one || exit; echo; done

mutation: .venv/installed-test
	$(BIN)/python tools/mutation $(OPTIONS)

port-mutation: .venv/installed-test
	nice $(BIN)/python tools/port_mutation $(OPTIONS)

wheels: .venv/installed-wheels
	$(IN_VENV) sh tools/wheels.sh $(PYTHONS)

portability: $(addprefix portability-,$(or $(SYSTEMS),windows aarch64 minimums))

portability-minimums: | prerequisites
	sh tools/portability/minimums.sh $(PYTHON) $(OPTIONS)

portability-%: | prerequisites
	sh tools/portability/foreign.sh $(PYTHON) $* $(OPTIONS)

clean:
	rm -rf .venv build dist

prerequisites:
	@sh tools/install-prerequisites.sh $(PYTHON)

$(BIN)/python: | prerequisites
	$(PYTHON) -m venv .venv

.venv/installed-test: MORE_EXTRAS := ,docs
.PRECIOUS: .venv/installed-%
.venv/installed-%: $(SOURCES) | prerequisites $(BIN)/python
	$(INSTALL) ".[plot,excel,$*$(MORE_EXTRAS)]"
	@touch $@
