// The most that an input may ask for. Each is far above real use; docs/scenes.md lists them.
#ifndef APP_LOAD_LIMITS_H
#define APP_LOAD_LIMITS_H

#include "base/problem.h"
#include "common/box.h"

enum {
  LONGEST_IMAGE_SIDE = 16384,
  MOST_IMAGE_PIXELS = 8192 * 8192,
  MOST_TEXELS_IN_ALL = 128 * 1024 * 1024,
  MOST_FACES = 10 * 1000 * 1000,
  MOST_CORNERS = 4 * MOST_FACES,
  MOST_OBJECTS = 200 * 1000,
  MOST_LIGHTS = 1024,
  DEEPEST_OBJECT = 100,
  DEEPEST_MODEL_NODE = 1000,
  DEEPEST_YAML = 256,
  MOST_YAML_VALUES = 5 * 1000 * 1000,
  MOST_YAML_KEYS = 10 * 1000,            // in one mapping, and anchors in a file
  MOST_REPEATED_TEXT = 50 * 1000 * 1000, // the characters that a file's aliases stand for
  MOST_SEGMENTS = 2048,
  MOST_GENERATED_FACES = 2 * 1000 * 1000, // in one mesh
  MOST_SUBDIVISIONS = 256,
  MOST_DEFORMATIONS = 16,
  MOST_CHECKER_SQUARES = 1024,
};

// Beyond this, products of coordinates overflow a float.
#define LARGEST_COORDINATE 1e12

static inline bool check_image_size(long long width, long long height, Place place,
                                    Problem *problem) {
  return (width >= 1 && height >= 1 && width <= LONGEST_IMAGE_SIDE &&
          height <= LONGEST_IMAGE_SIDE && width * height <= MOST_IMAGE_PIXELS) ||
         FAIL(problem, place,
              "an image cannot be %lld by %lld. Keep each side from 1 to %d, and the whole "
              "within %d pixels.",
              width, height, LONGEST_IMAGE_SIDE, MOST_IMAGE_PIXELS);
}

#endif
