#include "lesson/view_reader.h"

#include "load/scene_edit.h"
#include "load/yaml_flow.h"
#include "pipeline/options.h"

#include <string.h>

static const Range ANY_INDEX = {0, 1e9};

const char *lesson_keep(Lesson *lesson, char *text) {
  LIST_ADD(lesson->strings, text);
  return text;
}

const char *lesson_text(Lesson *lesson, Document *doc, const DocNode *node, const char *what) {
  const char *text = doc_text(doc, node, what, NULL);
  return text ? lesson_keep(lesson, text_copy(text)) : NULL;
}

View default_view(void) {
  return (View){.stage = STAGE_TEXTURING,
                .step = {.nth = -1, .count = 1, .every = 1},
                .primitive = PW_NO_PRIMITIVE,
                .panel = PANEL_UNSAID,
                .orbit = {0, 0, 1}};
}

static bool read_integers(Document *doc, const DocNode *node, const char *what, const char *form,
                          int *integers, int count) {
  if (node && (!doc_is_list(node) || doc_count(node) != count))
    doc_fail(doc, node, "%s must be %s.", what, form);
  for (int i = 0; node && !doc->failed && i < count; i++)
    integers[i] = doc_integer(doc, doc_item(doc, node, i), what, ANY_INDEX, 0);
  return node != NULL;
}

static bool read_pixel(Document *doc, const DocNode *mapping, PwPixel *pixel) {
  int place[2] = {0, 0};
  bool given = read_integers(FIELD(doc, mapping, "pixel"), "[x, y]", place, 2);
  *pixel = (PwPixel){place[0], place[1]};
  return given;
}

int read_conditions(Lesson *lesson, Document *doc, const DocNode *node, const char *what,
                    Condition conditions[MOST_CONDITIONS]) {
  node = doc_mapping(doc, node, what, NULL);
  if (doc_count(node) > MOST_CONDITIONS)
    doc_fail(doc, node, "%s has more than %d entries. Remove some.", what, MOST_CONDITIONS);
  for (int i = 0; !doc->failed && i < doc_count(node); i++) {
    const DocNode *test = doc_value_at(doc, node, i);
    conditions[i] = (Condition){lesson_text(lesson, doc, doc_key_at(doc, node, i), what),
                                doc_is_list(test) ? lesson_keep(lesson, yaml_flow(doc, test))
                                                  : lesson_text(lesson, doc, test, what)};
  }
  return doc->failed ? 0 : doc_count(node);
}

static void read_kinds(Lesson *lesson, Document *doc, const DocNode *node, StepSought *step) {
  if (doc_count(node) > MOST_CONDITIONS)
    doc_fail(doc, node, "a step may be of at most %d kinds. Remove some.", MOST_CONDITIONS);
  if (!doc_is_list(node))
    step->kinds[0] = lesson_text(lesson, doc, node, "kind");
  for (int i = 0; !doc->failed && i < doc_count(node); i++)
    step->kinds[i] = lesson_text(lesson, doc, doc_item(doc, node, i), "kind");
}

static bool is_word(Document *doc, const DocNode *node, const char *word) {
  return node && node->type == YAML_SCALAR_NODE && strcmp(doc_text(doc, node, word, ""), word) == 0;
}

static StepSought read_step(Lesson *lesson, Document *doc, const DocNode *node) {
  StepSought step = {.line = doc_place(doc, node).line, .nth = 1, .count = 1, .every = 1};
  if (!doc_is_mapping(node)) {
    step.nth = is_word(doc, node, "last") ? -1 : 1;
    if (!is_word(doc, node, "last") && !is_word(doc, node, "first"))
      read_kinds(lesson, doc, node, &step);
    return step;
  }
  doc_mapping(doc, node, "step",
              KEYS("kind", "primitive", "pixel", "where", "nth", "count", "every"));
  read_kinds(lesson, doc, doc_get(doc, node, "kind"), &step);
  step.primitive = doc_integer(FIELD(doc, node, "primitive"), ANY_INDEX, PW_NO_PRIMITIVE);
  step.one_primitive = step.primitive != PW_NO_PRIMITIVE;
  step.one_pixel = read_pixel(doc, node, &step.pixel);
  step.where_count = read_conditions(lesson, FIELD(doc, node, "where"), step.where);
  const DocNode *nth = doc_get(doc, node, "nth");
  step.nth = is_word(doc, nth, "last") ? -1 : doc_integer(doc, nth, "nth", (Range){-1e9, 1e9}, 1);
  if (step.nth == 0)
    doc_fail(doc, nth, "nth counts from 1, or from -1 for the last.");
  step.count = doc_integer(FIELD(doc, node, "count"), (Range){1, MOST_STOPS}, 1);
  step.every = doc_integer(FIELD(doc, node, "every"), (Range){1, 1e9}, 1);
  return step;
}

static Setting read_option(Lesson *lesson, Document *doc, const DocNode *mapping, int index) {
  const DocNode *key = doc_key_at(doc, mapping, index);
  Setting setting = {lesson_text(lesson, doc, key, "an option"),
                     lesson_keep(lesson, text_copy(doc_setting(
                                             doc, doc_value_at(doc, mapping, index), "an option"))),
                     doc_place(doc, key).line};
  Options trial = options_default();
  doc->failed = doc->failed ||
                !options_set(&trial, setting.key, setting.value, doc_place(doc, key), doc->problem);
  return setting;
}

static void add_change(Document *doc, const DocNode *node, View *view, Setting change) {
  if (view->change_count < MOST_VIEW_CHANGES)
    view->changes[view->change_count++] = change;
  else
    doc_fail(doc, node, "a view may have %d options and changes. Put some in its scene.",
             MOST_VIEW_CHANGES);
}

// Naming a scene starts afresh, without the options and changes that were meant for another.
static void read_scene(Lesson *lesson, Document *doc, const DocNode *mapping, View *view) {
  const char *name = doc_text(FIELD(doc, mapping, "scene"), NULL);
  if (name) {
    char *example = strpbrk(name, "./") ? NULL : shipped_example(name);
    view->scene = lesson_keep(lesson, example ? example : path_as_typed(lesson->path, name));
    view->change_count = 0;
    view->mistake = NULL;
  }
  const DocNode *options = doc_mapping(FIELD(doc, mapping, "options"), NULL);
  for (int i = 0; !doc->failed && i < doc_count(options); i++) {
    Setting option = read_option(lesson, doc, options, i);
    option.key = lesson_keep(lesson, text_format("pipeline/%s", doc->failed ? "" : option.key));
    add_change(doc, options, view, option);
  }
  const DocNode *changes = doc_mapping(FIELD(doc, mapping, "change"), NULL);
  for (int i = 0; !doc->failed && i < doc_count(changes); i++) {
    const DocNode *path = doc_key_at(doc, changes, i);
    add_change(doc, changes, view,
               (Setting){lesson_text(lesson, doc, path, "a path"),
                         lesson_keep(lesson, yaml_flow(doc, doc_value_at(doc, changes, i))),
                         doc_place(doc, path).line});
  }
  const DocNode *mistake = doc_get(doc, mapping, "break");
  if (mistake)
    view->mistake =
        is_word(doc, mistake, "none") ? NULL : lesson_text(lesson, doc, mistake, "break");
}

static void read_selection(Document *doc, const DocNode *node, View *view) {
  if (!node)
    return;
  node = is_word(doc, node, "none") ? NULL
                                    : doc_mapping(doc, node, "select", KEYS("pixel", "primitive"));
  view->selects_pixel = read_pixel(doc, node, &view->pixel);
  view->primitive = doc_integer(FIELD(doc, node, "primitive"), ANY_INDEX, PW_NO_PRIMITIVE);
  if (doc_count(node) > 1)
    doc_fail(doc, node, "select a pixel or a primitive, but not both.");
}

static void read_comparison(Lesson *lesson, Document *doc, const DocNode *node, View *view) {
  if (is_word(doc, node, "none"))
    view->compare = (Setting){0};
  else if (doc_is_mapping(node) && doc_count(node) == 1)
    view->compare = read_option(lesson, doc, node, 0);
  else if (node)
    doc_fail(doc, node,
             "compare takes one option and its other value, as in {shading.model: blinn}.");
}

static void read_framing(Document *doc, const DocNode *mapping, View *view) {
  int zoom[4] = {0};
  const DocNode *node = doc_get(doc, mapping, "zoom");
  if (is_word(doc, node, "none")) {
    view->zoom = (PwRect){0};
  } else if (read_integers(doc, node, "zoom", "[left, top, right, bottom]", zoom, 4)) {
    view->zoom =
        (PwRect){.left = zoom[0], .top = zoom[1], .right = zoom[2] + 1, .bottom = zoom[3] + 1};
    if (pw_rect_is_empty(view->zoom))
      doc_fail(doc, node, "zoom must be [left, top, right, bottom], with the lower numbers first.");
  }
  const DocNode *orbit = doc_mapping(FIELD(doc, mapping, "orbit"), KEYS("round", "up", "scale"));
  if (orbit)
    view->orbit = (PwVec3){doc_number_in(FIELD(doc, orbit, "round"), (Range){-360, 360}, 0),
                           doc_number_in(FIELD(doc, orbit, "up"), (Range){-108, 68}, 0),
                           doc_number_in(FIELD(doc, orbit, "scale"), (Range){0.1, 50}, 1)};
  view->volume = (ViewVolume)doc_choice(FIELD(doc, mapping, "volume"),
                                        KEYS("automatic", "frustum", "cube"), (int)view->volume);
  view->panel = (ViewPanel)doc_choice(FIELD(doc, mapping, "panel"),
                                      KEYS("step", "history", "buffer", "none"), (int)view->panel);
}

void read_view(Lesson *lesson, Document *doc, const DocNode *mapping, View *view) {
  read_scene(lesson, doc, mapping, view);
  Stage stage = (Stage)doc_choice(FIELD(doc, mapping, "stage"), stage_names, (int)view->stage);
  if (stage != view->stage && !doc->failed) { // whose steps and buffers mean nothing here
    view->stage = stage;
    view->step = default_view().step;
    view->buffer = NULL;
  }
  if (doc_get(doc, mapping, "step"))
    view->step = read_step(lesson, doc, doc_get(doc, mapping, "step"));
  if (doc_get(doc, mapping, "buffer"))
    view->buffer = lesson_text(lesson, FIELD(doc, mapping, "buffer"));
  read_selection(doc, doc_get(doc, mapping, "select"), view);
  read_comparison(lesson, doc, doc_get(doc, mapping, "compare"), view);
  view->difference = doc_flag(FIELD(doc, mapping, "difference"), view->difference);
  read_framing(doc, mapping, view);
}

bool view_source(const Lesson *lesson, const View *view, SceneSource *source, Problem *problem) {
  Problem cause;
  *source = (SceneSource){0};
  if ((view->scene && !file_check_plain(view->scene, &cause)) ||
      !scene_source_read(view->scene, source, &cause))
    return FAIL(problem, (Place){lesson->path, view->line}, "%s", cause.text);
  for (int i = 0; i < view->change_count; i++) {
    Setting change = view->changes[i];
    char *changed = yaml_set(source->text, change.key, change.value);
    if (!changed) {
      problem_write(problem, (Place){lesson->path, change.line},
                    "'%s' cannot be set in %s. Check that the scene opens, and write a path such "
                    "as objects/0/material.",
                    change.key, path_name(source->path));
      scene_source_destroy(source);
      return false;
    }
    free(source->text);
    source->text = changed;
  }
  return true;
}
