// A bad scene gets one message, with the file, the line, the cause and the remedy.
#include "support/check.h"
#include "support/frames.h"

#include <string.h>

typedef struct {
  const char *yaml;
  int line;
  const char *cause, *remedy;
} Fault;

#define MESH "objects:\n- mesh:\n    positions: [[0, 0, 0], [1, 0, 0], [0, 1, 0]]\n    "

static const Fault faults[] = {
    {"image:\n\twidth: 3", 2, "indented with a tab", "needs spaces"},
    {"image: {width: 3\ncamera: {}", 2, "not valid YAML", "Check the brackets"},
    {"image: {}\n---\ncamera: {}", 3, "a second document", "one scene to a file"},
    {"- shape: cube", 1, "must be a mapping, not a list", "Write it like {objects"},
    {"future: 1\nversion: 2", 2, "version 2", "Update pixelwalk"},
    {"\ncamra: {}", 2, "unknown key 'camra'", "Did you mean 'camera'?"},
    {"image: {}\n\nimage: {}", 3, "already given on line 1", "Keep one"},
    {"image:\n  width: 0", 2, "width cannot be 0", "from 1 to 16384"},
    {"image:\n  width: 2.5", 2, "width cannot be 2.5", "whole number"},
    {"image: {width: 16384, height: 16384}", 1, "cannot be 16384 by 16384", "Keep each side"},
    {"image: {encoding: sRGB}", 1, "cannot be 'sRGB'", "Did you mean 'srgb'?"},
    {"ambient: [1, -1, 1]", 1, "cannot be negative", "Use 0 for none"},
    {"ambient: [0,5, 1, 1]", 1, "'0,5' looks like a decimal comma", "Write 0.5"},
    {"ambient: [1, 0,5]", 1, "'0,5' looks like a decimal comma", "a space after the comma"},
    {"ambient: [0,5,0,5,0,5]", 1, "'0,5' looks like a decimal comma", "Write 0.5"},
    {"\nambient: 0,5", 2, "'0,5' has a decimal comma", "Write 0.5"},
    {"camera:\n  fov: 4,5", 2, "'4,5' has a decimal comma", "Write 4.5"},
    {"pipeline:\n  display.gamma: 2,2", 2, "'2,2' has a decimal comma", "Write 2.2"},
    {"pipeline: {display.gamma: 2,2}", 1, "decimal comma", "Write 2.2"},
    {"objects:\n-\tshape: cube", 2, "indented with a tab", "needs spaces"},
    {"objects:\n- name: “sail”", 2, "curly quotes", "Type straight ones"},
    {"objects:\n- name: “a: b”", 2, "curly quotes", "Type straight ones"},
    {"objects:\n- {name: ‘a, b’}", 2, "curly quotes", "Type straight ones"},
    {"image:\n\u00A0\u00A0width: 3", 2, "no-break space", "Type a plain one"},
    {"camera:\n  eye: [\u22121, 0, 0]", 2, "long dash", "Type a plain -"},
    {"image:\u00A0{}\ncamera: {}", 1, "no-break space", "Type a plain one"},
    {"```yaml\nimage: {}\n```", 1, "Markdown fence", "Remove the line"},
    {"image: &a {}\ncamera: &a {}", 2, "anchor on line 1 has this name", "Rename one"},
    {"materials:\n  a: {texture: \"maps\\01.png\"}", 2, "a null character", "Use single quotes"},
    {"# a\u2028 b\u2029 c\xC2\x85 d\ncamra: {}", 2, "unknown key 'camra'", "Did you mean"},
    {"objects:\n- *gone", 2, "nothing above is called &gone", "Add that anchor"},
    {"camera: {fov: 4,5}", 1, "decimal comma", "Write 4.5"},
    {"camera:\n  fov: .inf", 2, "finite number", "Write one like"},
    {"camera:\n  eye: [0, nan, 0]", 2, "finite number", "Write one like"},
    {"camera:\n  far: 1e999", 2, "finite number", "Write one like"},
    {"camera:\n  fov: 180", 2, "fov cannot be 180", "Choose from"},
    {"camera:\n  far: 2\n  near: 2", 3, "not less than far", "Lower near"},
    {"camera:\n  near: 0", 2, "near is 0", "more than 0"},
    {"camera:\n  eye: [1, 1, 1]\n  target: [1, 1, 1]", 2, "the same point", "Move one"},
    {"camera:\n  up: [0, 0, 0]", 2, "up has no direction", "Try [0, 1, 0]"},
    {"lights: {position: [1, 1, 1]}", 1, "must be a list", "Put it in [ ]"},
    {"lights:\n- {type: torch}", 2, "cannot be 'torch'", "directional and spot"},
    {"lights:\n- {type: point, direction: [1, 0, 0]}", 2, "has no direction", "Give it a position"},
    {"lights:\n- {direction: [0, 0, 0]}", 2, "has no length", "Try [0, -1, 0]"},
    {"materials:\n  a: {reflect: 2}", 2, "reflect cannot be 2", "from 0 to 1"},
    {"materials:\n  a: {wrap: tile}", 2, "cannot be 'tile'", "repeat, clamp and mirror"},
    {"materials:\n  a: {texture: {checker: {colors: [1]}}}", 2, "two colours", "Write them like"},
    {"materials: {clay: {}, tin: {}}\nobjects: [{material: cly}]", 2, "no material 'cly'",
     "Did you mean 'clay'?"},
    {"objects:\n- {shape: spere}", 2, "cannot be 'spere'", "Did you mean 'sphere'?"},
    {"objects:\n- {shape: cube, model: a.obj}", 2, "only one of", "under 'children'"},
    {"objects:\n- {shape: cube, fit: true}", 2, "only applies to a model", "Remove it"},
    {"objects:\n- {model: a.fbx}", 2, "not a kind of model", "Use OBJ"},
    {"objects:\n- {model: gone.obj}", 2, "gone.obj: cannot open it", "Check the name"},
    {"objects:\n- transform: [{scale: 2, translate: [1, 0, 0]}]", 2, "does one thing",
     "Start each"},
    {"objects:\n- transform: [{rotate: {axis: [0, 0, 0]}}]", 2, "no direction", "Try [0, 1, 0]"},
    {"objects:\n- {shape: cube, transform: [{scale: 1e12}, {scale: 1e12}]}", 2, "reach farther",
     "Scale them down"},
    {"objects: &loop\n- children: *loop", 2, "*loop is inside the value", "Move it out"},
    {MESH "faces: [[0, 1, 3]]", 4, "no vertex 3", "Correct the index"},
    {MESH "faces: [[0, 1]]", 4, "has 2 corners", "use 'lines'"},
    {MESH "lines: [[0]]", 4, "needs two ends", "Write it like"},
    {MESH "uvs: [[0, 0]]", 4, "3 positions but 1 uvs", "one for each"},
    {"pipeline:\n  shading.modle: blinn", 2, "unknown option", "Did you mean 'shading.model'?"},
    {"pipeline:\n  shading.model: blin", 2, "cannot be 'blin'", "Did you mean 'blinn'?"},
    {"pipeline:\n  raytracing.depth: 0", 2, "cannot be '0'", "whole number from 1 to 64"},
    {"pipeline:\n  shading: {model: blinn}", 2, "do not nest", "'shading.model'"},
};

TEST(each_fault_is_placed_and_explained) {
  for (size_t i = 0; i < COUNT_OF(faults); i++) {
    Problem problem = problem_of_text(faults[i].yaml);
    assert_contains(problem.text, faults[i].cause);
    assert_contains(problem.text, faults[i].remedy);
    assert_contains(problem.text, pw_text("/scene.yaml:%d: ", faults[i].line).text);
  }
}

TEST(deep_nesting_is_refused) {
  char yaml[1000] = "";
  memset(yaml, '[', sizeof yaml - 1);
  assert_contains(problem_of_text(yaml).text, "nested more than 256 deep");
}

TEST(aliases_cannot_multiply_without_limit) {
  char yaml[2000] = "objects:\n- &n0 {}\n";
  for (int i = 1; i < 18; i++)
    pw_append_text(yaml, sizeof yaml,
                   pw_text("- &n%d {children: [*n%d, *n%d]}\n", i, i - 1, i - 1).text);
  assert_contains(problem_of_text(yaml).text, "more than 200000 objects");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_fault_is_placed_and_explained),
      cmocka_unit_test(deep_nesting_is_refused),
      cmocka_unit_test(aliases_cannot_multiply_without_limit),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
