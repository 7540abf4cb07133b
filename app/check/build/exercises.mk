# Builds the shipped exercises into the program. See generate.c.

GENERATE = $(BUILD)/generate
RUNTIME = $(BUILD)/runtime
EXERCISES := $(patsubst %/exercise.yaml,%,$(sort $(shell grep -l '^solution:' lessons/exercises/*/exercise.yaml)))
EXERCISE_OBJECTS := $(patsubst lessons/exercises/%,$(BUILD)/exercises/%.o,$(EXERCISES)) $(BUILD)/exercise_table.o
RUNTIME_FILES = $(addprefix $(RUNTIME)/,pixelwalk.h call.h protocol.h runner.c)

$(GENERATE): $(call objects,app/check/build/generate.c $(addprefix app/check/,exercise.c excerpt.c fields.c) \
               $(wildcard app/base/*.c app/load/document*.c) app/pipeline/stage.c) $(BUILD)/libpixelwalk.a
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(shell pkg-config --libs yaml-0.1) $(SYSTEM_LIBS) -o $@

$(RUNTIME)/pixelwalk.h: $(GENERATE) $(addprefix stages/common/,vector.h box.h matrix.h matrix.c) app/check/runtime/show.h
	@mkdir -p $(@D)
	@$(GENERATE) headers $(filter-out $<,$^) > $@

$(RUNTIME)/call.h: app/check/runtime/call.h $(RUNTIME)/pixelwalk.h
	@sed 's,^#include "common/box.h",#include "pixelwalk.h",; /^#include "common/d' $< > $@

$(RUNTIME)/protocol.h $(RUNTIME)/runner.c: $(RUNTIME)/%: app/check/runtime/% $(RUNTIME)/pixelwalk.h
	@cp $< $@

$(BUILD)/embedded_runtime.c: app/base/embed.sh $(RUNTIME_FILES)
	@cd $(RUNTIME) && sh "$(CURDIR)/$<" embedded_runtime $(notdir $(RUNTIME_FILES)) > ../$(@F)

.SECONDEXPANSION:
$(BUILD)/exercises/%.c: $(GENERATE) $$(wildcard lessons/exercises/%/*) $(STAGE_SOURCES)
	@mkdir -p $(@D)
	@$(GENERATE) exercise lessons/exercises/$* > $@

# Without warnings or sanitizers, since most of this code is wrong on purpose.
$(BUILD)/exercises/%.o: $(BUILD)/exercises/%.c $(RUNTIME_FILES)
	@echo "  cc   $<"
	@$(CC) -std=c11 -ffp-contract=off -fwrapv -w -O1 -Iapp -I$(RUNTIME) -Ilessons/exercises/$* -c $< -o $@

$(BUILD)/exercise_table.c: $(GENERATE) lessons/exercises $(addsuffix /exercise.yaml,$(EXERCISES))
	@$(GENERATE) table $(EXERCISES) > $@

$(BUILD)/exercise_table.o: $(BUILD)/exercise_table.c
	$(call compile,-Iapp)

# The checker with no display or model libraries, as an autograder builds it.
GRADER_SOURCES := $(filter-out app/load/model% app/load/rewrite_% app/load/picture_files.c, \
                    $(wildcard app/base/*.c app/load/*.c app/pipeline/*.c app/pipeline/*/*.c app/check/*.c)) \
                  $(addprefix app/cli/,arguments.c marking.c report.c) $(LANE_SOURCES) app/cli/grader/main.c

.PHONY: grader
grader: $(BUILD)/grader
$(BUILD)/grader: $(call objects,$(GRADER_SOURCES)) $(AVX2_OBJECTS) $(EXERCISE_OBJECTS) $(BUILD)/embedded_runtime.o \
                 $(BUILD)/embedded_sources.o $(BUILD)/libpixelwalk.a
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(shell pkg-config --libs yaml-0.1 jansson) $(SYSTEM_LIBS) -o $@
