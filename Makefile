# make         builds build/pixelwalk
# make run     installs what is missing, builds, and opens the window (ARGS=... is passed on)
# make test    installs what is missing, builds, and runs the tests
# make help    lists the rest

BUILD ?= build
CFLAGS ?= -O2 -g
JOBS ?= $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))
SUBMAKE_FLAGS = --no-print-directory $(PARALLEL)

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla \
           -Wwrite-strings -Wformat-security -Wundef
# Fused multiply-adds round differently, which would open cracks along shared edges.
LANGUAGE = -std=c11 -ffp-contract=off $(WARNINGS) $(if $(WERROR),-Werror)

LIBRARIES = sdl2 SDL2_ttf SDL2_image yaml-0.1 jansson assimp minizip libcmark libpng
library_flags = $(patsubst -I%,-isystem %,$(filter-out -I/usr/include,$(shell pkg-config --cflags $(1) 2>/dev/null)))
STAGE_FLAGS = -Istages
APP_FLAGS := -Istages -Iapp -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE -pthread $(call library_flags,$(LIBRARIES))
SYSTEM_LIBS := -pthread -lm $(if $(filter Darwin,$(shell uname)),-liconv)
APP_LIBS := $(shell pkg-config --libs $(LIBRARIES) 2>/dev/null) -lgif $(SYSTEM_LIBS)

LANE_SOURCES := $(wildcard app/pipeline/fast/lanes/*.c)
FAST_SOURCES := $(wildcard app/pipeline/fast/*.c) $(LANE_SOURCES)
STAGE_SOURCES := $(sort $(wildcard stages/*/*.c))
APP_SOURCES := $(sort $(wildcard app/*/*.c app/pipeline/*/*.c app/ui/*/*.c) $(FAST_SOURCES))
FONTS := $(sort $(wildcard assets/fonts/*.otf assets/fonts/*.ttf))

objects = $(patsubst %.c,$(BUILD)/%.o,$(1))
STAGE_OBJECTS := $(call objects,$(STAGE_SOURCES))
# On x86-64 the vector code is compiled a second time, and the program chooses when it runs.
AVX2_OBJECTS := $(if $(findstring x86_64,$(shell $(CC) -dumpmachine)),$(patsubst %.c,$(BUILD)/%.avx2.o,$(LANE_SOURCES)))
APP_OBJECTS := $(call objects,$(filter-out app/cli/main.c,$(APP_SOURCES))) $(AVX2_OBJECTS) \
               $(BUILD)/embedded_fonts.o $(BUILD)/embedded_sources.o $(BUILD)/embedded_runtime.o \
               $(BUILD)/embedded_web.o

.PHONY: all program run deps clean help
.DELETE_ON_ERROR:
.SECONDARY:

# giflib has no pkg-config file on most systems.
all:
	@pkg-config --exists $(LIBRARIES) && $(CC) $(APP_FLAGS) $(CPPFLAGS) -E -include gif_lib.h -x c /dev/null >/dev/null 2>&1 || \
	  { echo "Some libraries are missing. 'make deps' installs them." >&2; exit 1; }
	@$(MAKE) $(SUBMAKE_FLAGS) program

include app/check/build/exercises.mk

program: $(BUILD)/pixelwalk
	@:

$(BUILD)/pixelwalk: $(BUILD)/app/cli/main.o $(BUILD)/libapp.a $(BUILD)/libpixelwalk.a
	@echo "  link $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(APP_LIBS) -o $@

$(BUILD)/libpixelwalk.a: $(STAGE_OBJECTS)
$(BUILD)/libapp.a: $(APP_OBJECTS) $(EXERCISE_OBJECTS)
$(BUILD)/%.a:
	@rm -f $@
	@$(AR) qcs $@ $^

# $(1) is the flags for this part of the tree.
define compile
@mkdir -p $(@D)
@echo "  cc   $<"
@$(CC) $(LANGUAGE) $(1) $(CPPFLAGS) $(CFLAGS) $(TUNING) -MMD -MP -c $< -o $@
endef

$(BUILD)/stages/%.o: stages/%.c
	$(call compile,$(STAGE_FLAGS))

$(BUILD)/app/%.o: app/%.c
	$(call compile,$(APP_FLAGS))

$(BUILD)/app/%.avx2.o: app/%.c
	$(call compile,$(APP_FLAGS) -mavx2 -mtune=haswell -DWITH_AVX2)

$(call objects,app/base/memory.c app/check/confine.c app/check/kernel.c): APP_FLAGS += -D_GNU_SOURCE
$(BUILD)/app/pipeline/fast/%: TUNING = -fno-math-errno $(if $(filter -O2,$(CFLAGS)),-O3)

$(BUILD)/embedded_%.o: $(BUILD)/embedded_%.c
	$(call compile,-Iapp)

$(BUILD)/embedded_fonts.c: app/base/embed.sh $(FONTS)
$(BUILD)/embedded_sources.c: app/base/embed.sh $(filter-out stages/common/% $(wildcard stages/*/explain_*),$(STAGE_SOURCES))
$(BUILD)/embedded_web.c: app/base/embed.sh $(sort $(wildcard assets/web/*))
$(BUILD)/embedded_fonts.c $(BUILD)/embedded_sources.c $(BUILD)/embedded_web.c:
	@mkdir -p $(@D)
	@sh app/base/embed.sh $(basename $(@F)) $(filter-out %.sh,$^) > $@

# With no display, the picture and a pixel's history stand in for the window.
run:
	@$(MAKE) --no-print-directory deps NEEDS=build
	@$(MAKE) --no-print-directory all
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ] || [ "$$(uname)" = Darwin ]; then \
	  $(BUILD)/pixelwalk $(ARGS); \
	else \
	  $(BUILD)/pixelwalk render teapot -o $(BUILD)/teapot.png && \
	  $(BUILD)/pixelwalk explain teapot --pixel 150,130 > $(BUILD)/teapot-pixel.txt && \
	  $(BUILD)/pixelwalk teapot --at texturing --pixel 150,130 --screenshot $(BUILD)/window.png && \
	  echo "There is no display, so these were written instead:" && \
	  echo "  $(BUILD)/teapot.png        the picture" && \
	  echo "  $(BUILD)/teapot-pixel.txt  the history of pixel 150,130" && \
	  echo "  $(BUILD)/window.png        the window, as it would look"; \
	fi

NEEDS ?= build test
deps:
	@sh .ci/deps.sh $(NEEDS)

clean:
	rm -rf $(BUILD)

help:
	@echo "make              build $(BUILD)/pixelwalk"
	@echo "make run          open the window; ARGS=... is passed on"
	@echo "make test         run the tests; ONLY=text picks those whose path has that text"
	@echo "make deps         install the packages that building and testing need"
	@echo "make install      install under PREFIX, in DESTDIR if given; make uninstall undoes it"
	@echo "make dist, deb    write a source tarball, or a Debian package, in $(BUILD)"
	@echo "make distcheck    build, install and try the tarball and a git clone"
	@echo "make mutants      check that changed model answers fail; ONLY=id picks one exercise"
	@echo "make bench        measure speed and memory; ONLY=frames, steps, checking, virtual or spd"
	@echo "make fuzz         fuzz the parsers; SECONDS=n for each, and ONLY=name picks one"
	@echo "make sanitize     run the tests under AddressSanitizer and UBSan"
	@echo "make lint         check formatting, clang-tidy and the include rule"
	@echo "make format       reformat the source"
	@echo "make screenshots  remake the pictures in docs/"
	@echo "make clean        remove $(BUILD)"

-include app/install/install.mk
-include tests/tests.mk
-include $(wildcard $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d $(BUILD)/*/*/*/*/*.d)
