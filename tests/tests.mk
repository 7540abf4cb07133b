# Tests and checks. Each tests/**/test_*.c is one cmocka program, run from the project's root with
# PIXELWALK naming the program under test. The other .c files here are their shared library.

TEST_FILES := $(sort $(shell find tests -name '*.c' ! -path 'tests/exercises/*' ! -path 'tests/fuzz/*'))
TEST_SOURCES := $(foreach file,$(TEST_FILES),$(if $(filter test_%,$(notdir $(file))),$(file)))
TOOL_SOURCES := $(filter tests/tools/%,$(TEST_FILES))
SUPPORT_SOURCES := $(filter-out $(TEST_SOURCES) $(TOOL_SOURCES),$(TEST_FILES))
CHOSEN_TESTS := $(filter-out $(EXCEPT),$(foreach file,$(TEST_SOURCES),$(if $(findstring $(or $(ONLY),tests),$(file)),$(file))))

TEST_FLAGS = $(APP_FLAGS) -Itests $(call library_flags,cmocka osmesa)
TEST_LIBS = $(APP_LIBS) $(shell pkg-config --libs cmocka)
EMBREE = $(shell echo '$(HASH)include <embree3/rtcore.h>' | $(CC) -E -x c - >/dev/null 2>&1 && echo embree3 || echo embree4)
HASH := \#
$(BUILD)/tests/oracle/% $(BUILD)/tests/tools/bench_frames: TEST_LIBS += $(shell pkg-config --libs osmesa) -l$(EMBREE)

.PHONY: test run-tests mutants bench sanitize lint lint-files format screenshots

test:
	@$(MAKE) --no-print-directory deps
	@$(MAKE) $(SUBMAKE_FLAGS) --output-sync=target run-tests

run-tests: $(patsubst %.c,$(BUILD)/%.run,$(CHOSEN_TESTS))
	@test -n "$^" || { echo "No test's path has '$(ONLY)' in it." >&2; exit 1; }
	@echo "All $(words $^) test programs passed."

$(BUILD)/tests/%.o: tests/%.c
	$(call compile,$(TEST_FLAGS))

$(BUILD)/libsupport.a: $(call objects,$(SUPPORT_SOURCES))

$(patsubst %.c,$(BUILD)/%,$(TEST_SOURCES) $(TOOL_SOURCES)): %: %.o $(BUILD)/libsupport.a $(BUILD)/libapp.a $(BUILD)/libpixelwalk.a
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TEST_LIBS) -o $@

# No .run file is ever made, so the tests run every time.
$(BUILD)/tests/%.run: $(BUILD)/tests/% $(BUILD)/pixelwalk
	@echo "== $<"; rm -rf $<.state
	@PIXELWALK=$(abspath $(BUILD)/pixelwalk) XDG_STATE_HOME=$(abspath $<).state $< 2>&1

mutants:
	@$(MAKE) $(SUBMAKE_FLAGS) $(BUILD)/tests/tools/mutants
	@$(BUILD)/tests/tools/mutants $(ONLY)

# They are built together, but run one at a time. SPD is the folder of the Standard Procedural Databases.
BENCHES = $(patsubst %.c,$(BUILD)/%,$(filter tests/tools/bench_$(ONLY)%,$(TOOL_SOURCES)))
bench:
	@$(MAKE) --no-print-directory deps
	@$(MAKE) $(SUBMAKE_FLAGS) program $(BENCHES)
	@$(if $(SPD),PIXELWALK_SPD="$(SPD)") $(MAKE) --no-print-directory -j1 $(BENCHES:=.run)

# The first spend their time in the compiler and in programs that are not instrumented. QUICK=1, as
# in CI, also leaves out slow ones whose code the rest mostly reach.
NOT_SANITIZED = exercises marking install manual
SLOW_TESTS = shipped layout editing practice stepping random_input window seeking listening mesa embree \
  raster_and_rays spd breakage check misbehaviour combinations limits export usage dump
SANITIZERS = -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
sanitize:
	@LSAN_OPTIONS=suppressions=$(abspath tests/leaks.supp):print_suppressions=0 \
	  $(MAKE) --no-print-directory test BUILD=$(BUILD)/sanitize \
	  EXCEPT="$(foreach name,$(NOT_SANITIZED) $(if $(QUICK),$(SLOW_TESTS)),%/test_$(name).c)" \
	  CFLAGS="-Og -g1 -fno-omit-frame-pointer $(SANITIZERS)"

include tests/fuzz/fuzz.mk

# Exercises are compiled against the headers that a student has.
EXERCISE_FILES := $(wildcard lessons/exercises/*/*.c tests/exercises/*.c docs/examples/*/*.c)
ALL_SOURCES = $(STAGE_SOURCES) $(APP_SOURCES) $(wildcard app/check/*/*.c app/cli/*/*.c) $(TEST_FILES) $(EXERCISE_FILES) $(FUZZ_FILES)
ALL_HEADERS := $(shell find stages app lessons docs tests -name '*.h')

lint:
	@$(MAKE) --no-print-directory deps NEEDS="build test lint"
	@sh .ci/include-rule.sh
	@clang-format --dry-run --Werror $(ALL_SOURCES) $(ALL_HEADERS)
	@$(MAKE) $(SUBMAKE_FLAGS) --output-sync=target --keep-going lint-files

lint-files: $(patsubst %.c,$(BUILD)/tidy/%.ok,$(foreach file,$(ALL_SOURCES),$(if $(findstring $(or $(ONLY),/),$(file)),$(file))))
	@echo "clang-format and clang-tidy found nothing."

TIDY_FLAGS = $(TEST_FLAGS)
$(BUILD)/tidy/app/check/%: TIDY_FLAGS += -D_GNU_SOURCE -DPW_CHECKING
$(BUILD)/tidy/app/pipeline/fast/lanes/%: TIDY_FLAGS += $(if $(AVX2_OBJECTS),-mavx2 -DWITH_AVX2)
$(BUILD)/tidy/app/check/runtime/runner.ok: TIDY_FLAGS += -include app/check/runtime/show.h
$(patsubst %.c,$(BUILD)/tidy/%.ok,$(EXERCISE_FILES)): TIDY_FLAGS = -Wno-unused-parameter -isystem $(RUNTIME) \
  -Ilessons/exercises/$(basename $(@F))

# A starter leaves its parameters for the student to use.
$(BUILD)/tidy/%/starter.ok: TIDY_CHECKS = --checks=-misc-unused-parameters,-readability-non-const-parameter

# The analyzer follows fewer paths through each function than it would, and none through the tests,
# or CI would take too long.
$(BUILD)/tidy/tests/%: TIDY_CHECKS = --checks=-clang-analyzer-*
ANALYZER = -Xclang -analyzer-config -Xclang max-nodes=15000
$(BUILD)/tidy/%.ok: %.c $(ALL_HEADERS) $(RUNTIME_FILES) .clang-tidy
	@mkdir -p $(@D)
	@clang-tidy --quiet $(TIDY_CHECKS) $< -- $(LANGUAGE) $(TIDY_FLAGS) $(ANALYZER) > $@ 2>&1 || { cat $@; exit 1; }

format:
	@clang-format -i $(ALL_SOURCES) $(ALL_HEADERS)

screenshots: all
	@sh docs/screenshots.sh $(BUILD)/pixelwalk
