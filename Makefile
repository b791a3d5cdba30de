# Short names for the usual jobs; CMake does the building. Each goal first installs what it lacks, from deps/.
#
#   make            the optimised program, build/ifvs
#   make demo       solve a bundled example
#   make test       every test
#   make sanitize   the C++ and command-line tests under ASan and UBSan; sanitize-threads and -threads-cli use TSan
#   make fuzz       the fuzzers, briefly; FUZZ=-max_total_time=300 for longer, TARGETS=... for some
#   make deb        a Debian package, in build/
#   make wheel      a Python wheel with the program and all its libraries, in dist/
#   make lint       clang-format, clang-tidy, ruff and mypy; FILES=... checks only those
#   make format     rewrite the sources in the house format
#   make bench      the benchmarks; SECTIONS=... runs only those, and DATA=... is a folder of published inputs
#   make clean      remove the build folders and the virtual environment

APT ?= yes
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
VENV ?= .venv
WERROR ?= OFF
# The system's own Python is the one that apt's packages serve, whichever comes first on PATH.
PYTHON ?= $(if $(wildcard /etc/debian_version),/usr/bin/python3,python3)

# Only a default: a folder that plain CMake made keeps its generator.
export CMAKE_GENERATOR ?= Ninja

configure = cmake -S . -B $(1) --log-level=WARNING -DCMAKE_BUILD_TYPE=Release -DIFVS_WERROR=$(WERROR) \
  -DIFVS_BUILD_PYTHON=OFF -DPython_EXECUTABLE="$(abspath $(VENV))/bin/python"
with_python = -DIFVS_BUILD_PYTHON=ON
compile = cmake --build $(1) --parallel $(JOBS)
ctest = ctest --test-dir $(1) --parallel $(JOBS) --output-on-failure --no-tests=error
pytest = IFVS="$(CURDIR)/$(1)/ifvs" $(VENV)/bin/python -m pytest -q --numprocesses $(JOBS)

.PHONY: all build-needs demo test test-programs test-cpp test-cli test-python format bench deb wheel clean
.PHONY: sanitized-build threads-build sanitize sanitize-threads sanitize-threads-cli fuzz
.PHONY: lint lint-format lint-ruff lint-mypy lint-tidy
.NOTPARALLEL:

all: build-needs
	$(call configure,build) -DIFVS_BUILD_TESTS=OFF -DIFVS_BUILD_BENCH=OFF
	$(call compile,build)

demo: all
	build/ifvs solve examples/meetings.csv

deb: all apt-deb
	cd build && cpack

# pip's wheel uses the system's libraries, and auditwheel copies those into it. It takes Expat to be everywhere, which
# it is not, so that is linked statically.
wheel: apt-build $(VENV)/deps/pip-wheel.txt
	rm -rf build-wheel dist/ifvs-*.whl
	CMAKE_BUILD_PARALLEL_LEVEL=$(JOBS) $(VENV)/bin/python -m pip wheel --quiet --no-deps --wheel-dir build-wheel . \
	  --config-settings cmake.define.expat_LIBRARY="$$($(CXX) -print-file-name=libexpat.a)"
	PATH="$(abspath $(VENV))/bin:$$PATH" auditwheel repair --wheel-dir dist build-wheel/*.whl

clean:
	rm -rf dist build-wheel build build-lint build-sanitize build-threads .venv

# Tests

test: test-cpp test-cli test-python

test-programs: build-needs apt-test
	$(call configure,build) -DIFVS_BUILD_TESTS=ON -DIFVS_BUILD_BENCH=OFF
	$(call compile,build)

test-cpp: test-programs
	$(call ctest,build)

test-cli: test-programs $(if $(shell grep -sx ID=debian /etc/os-release),apt-browser) $(VENV)/deps/pip-test.txt
	$(call pytest,build) tests/cli

test-python: test-programs $(VENV)/deps/pip-test.txt $(VENV)/deps/pip-python.txt
	$(call configure,build) $(with_python)
	$(call compile,build)
	PYTHONPATH="$(CURDIR)/build/python" $(call pytest,build) tests/python

# Built with Clang, so that both compilers see all the code. A finding must not pass for one of the program's statuses.
export ASAN_OPTIONS = exitcode=99
export UBSAN_OPTIONS = exitcode=99:print_stacktrace=1
export TSAN_OPTIONS = exitcode=99

# With -O0 the build takes half as long, and the programs several times as long.
SANITIZED_FLAGS ?= -O1 -gline-tables-only

sanitized-build: build-needs apt-test apt-sanitize
	CXX=clang++ $(call configure,build-sanitize) -DIFVS_SANITIZE=address,undefined -DIFVS_BUILD_FUZZERS=ON \
	  -DCMAKE_CXX_FLAGS_RELEASE="$(SANITIZED_FLAGS)"

sanitize: sanitized-build $(VENV)/deps/pip-test.txt
	$(call compile,build-sanitize)
	$(call ctest,build-sanitize) --exclude-regex 'library_portable|without_highs'
	$(call pytest,build-sanitize) tests/cli --ignore tests/cli/test_report_page.py

threads-build: build-needs apt-test apt-sanitize
	CXX=clang++ $(call configure,build-threads) -DIFVS_SANITIZE=thread -DCMAKE_CXX_FLAGS_RELEASE="-gline-tables-only"

sanitize-threads: threads-build
	$(call compile,build-threads) --target library_test fvs_test search_test assign_test
	GTEST_FILTER='Threads.*:Progress.*' $(call ctest,build-threads) --tests-regex '^(library|fvs|search|assign)$$'

sanitize-threads-cli: threads-build $(VENV)/deps/pip-test.txt
	$(call compile,build-threads) --target ifvs_cli
	$(call pytest,build-threads) tests/cli -k "large_file or on_a_terminal"

# What libFuzzer learns is kept in the build folder, and so are the inputs of its findings.
FUZZ ?= -seed=1 -runs=1000
TARGETS ?= $(notdir $(wildcard fuzz/seeds/*))

fuzz: sanitized-build
	$(call compile,build-sanitize) --target ifvs_fuzz
	@mkdir -p $(addprefix build-sanitize/corpus/,$(TARGETS))
	printf '%s\n' $(TARGETS) | xargs -P $(JOBS) -I {} build-sanitize/ifvs_fuzz --target={} -verbosity=0 -print_funcs=0 -entropic=0 \
	  -timeout=20 -print_final_stats=1 -artifact_prefix=build-sanitize/{}- $(FUZZ) build-sanitize/corpus/{} fuzz/seeds/{}

# Linters

FILES ?= $(wildcard $(shell git ls-files --cached --others --exclude-standard))
cpp_files = $(filter %.cpp %.hpp,$(FILES))
python_files = $(filter %.py %.pyi,$(FILES))
typed_files = $(filter-out tests/%,$(python_files))

lint: lint-format lint-ruff lint-mypy lint-tidy

lint-format: $(VENV)/deps/pip-lint.txt
	@echo $(cpp_files) | xargs -r $(VENV)/bin/clang-format --dry-run --Werror
	@echo $(python_files) | xargs -r $(VENV)/bin/ruff format --check

lint-ruff: $(VENV)/deps/pip-lint.txt
	@echo $(python_files) | xargs -r $(VENV)/bin/ruff check

lint-mypy: $(VENV)/deps/pip-lint.txt $(VENV)/deps/pip-python.txt
	@echo $(typed_files) | xargs -r $(VENV)/bin/mypy

# All files are checked a folder at a time, as they are built, which takes a third as long as one by one.
ifeq ($(origin FILES),file)
tidy_unity = ON
tidy_files = sed -n 's/^ *"file": "\(.*\)".*/\1/p' build-lint/compile_commands.json | grep -v site-packages | sort -u
else
tidy_unity = OFF
tidy_files = printf '%s\n' $(filter %.cpp,$(FILES)) | grep .
endif

lint-tidy: build-needs apt-test $(VENV)/deps/pip-lint.txt $(VENV)/deps/pip-python.txt
	$(call configure,build-lint) -DIFVS_BUILD_BENCH=ON -DIFVS_BUILD_FUZZERS=ON -DIFVS_UNITY=$(tidy_unity) $(with_python)
	@$(tidy_files) | xargs -r -d '\n' -n 1 -P $(JOBS) $(VENV)/bin/clang-tidy -p build-lint --quiet \
	  --config-file=.clang-tidy --extra-arg=-Wno-unknown-warning-option
	@echo "clang-tidy passed"

format: $(VENV)/deps/pip-lint.txt
	@echo $(cpp_files) | xargs -r $(VENV)/bin/clang-format -i
	@echo $(python_files) | xargs -r $(VENV)/bin/ruff check --select I --fix --quiet
	@echo $(python_files) | xargs -r $(VENV)/bin/ruff format

# Benchmarks

bench: build-needs apt-bench $(VENV)/bench/requirements.txt
	$(call configure,build) -DIFVS_BUILD_TESTS=OFF -DIFVS_BUILD_BENCH=ON $(with_python)
	$(call compile,build)
	$(VENV)/bin/python -m bench $(SECTIONS) $(if $(DATA),--data "$(DATA)")

# Dependencies

build-needs: apt-build $(VENV)/deps/pip-build.txt

apt-%:
	@[ "$(APT)" = no ] || sh deps/install $*

# pip is the last thing that venv makes, so an interrupted attempt is made again.
$(VENV)/bin/pip: | apt-venv
	$(PYTHON) -m venv $(VENV)

# A copy of a requirements file in the environment records that it has been installed.
$(VENV)/%.txt: %.txt | $(VENV)/bin/pip
	$(VENV)/bin/python -m pip install --quiet --disable-pip-version-check --requirement $<
	@mkdir -p $(@D) && cp $< $@
