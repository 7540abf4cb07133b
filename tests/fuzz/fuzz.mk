# make fuzz runs each fuzz_*.c here under libFuzzer, one at a time. ONLY=text picks those whose name
# has that text, and SECONDS= is the time for each. An input that fails is saved in $(FUZZ)/found;
# build/fuzz/fuzz_NAME FILE runs it again.

FUZZ = $(BUILD)/fuzz
FUZZ_CC ?= clang
SECONDS = 30
FUZZ_FILES := $(sort $(wildcard tests/fuzz/*.c))
FUZZERS = $(foreach name,$(patsubst tests/fuzz/fuzz_%.c,%,$(filter tests/fuzz/fuzz_%,$(FUZZ_FILES))),$(if $(findstring $(ONLY),$(name))$(if $(ONLY),,all),$(name)))
FUZZ_FLAGS = -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

# Only the readers are built again, with the stage that makes their meshes. Whatever else they call
# comes from the ordinary libraries.
FUZZED_SOURCES := $(wildcard app/base/*.c app/load/*.c) $(addprefix app/lesson/,lesson_file.c view_reader.c prose.c) \
                  $(filter-out $(wildcard stages/*/explain_*),$(wildcard stages/modelview/*.c))

$(FUZZ)/%.o: %.c
	@mkdir -p $(@D)
	@echo "  cc   $< (to fuzz)"
	@$(FUZZ_CC) $(LANGUAGE) $(APP_FLAGS) -Itests -D_GNU_SOURCE $(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

$(FUZZ)/libfuzzed.a: $(patsubst %.c,$(FUZZ)/%.o,$(FUZZED_SOURCES))

$(FUZZERS:%=$(FUZZ)/fuzz_%): $(FUZZ)/%: $(FUZZ)/tests/fuzz/%.o $(FUZZ)/libfuzzed.a $(BUILD)/libapp.a $(BUILD)/libpixelwalk.a
	@$(FUZZ_CC) $(FUZZ_FLAGS) -fsanitize=fuzzer $< $(filter %.a,$^) $(filter %.a,$^) $(APP_LIBS) -o $@

.PHONY: fuzz
fuzz:
	@test -n "$(strip $(FUZZERS))" || { echo "No fuzzer's name has '$(ONLY)' in it." >&2; exit 1; }
	@$(MAKE) --no-print-directory deps NEEDS="build fuzz"
	@$(MAKE) $(SUBMAKE_FLAGS) program $(FUZZERS:%=$(FUZZ)/fuzz_%)
	@sh tests/fuzz/run.sh $(BUILD) $(SECONDS) $(FUZZERS)
