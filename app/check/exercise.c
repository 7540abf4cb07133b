#include "check/exercise.h"

#include "check/excerpt.h"
#include "load/document.h"

#include <limits.h>
#include <string.h>

static const char *keep(Exercise *exercise, char *text) {
  LIST_ADD(exercise->strings, text);
  return text;
}

static const char *required_text(Exercise *exercise, Document *doc, const DocNode *mapping,
                                 const char *key) {
  if (!doc_get(doc, mapping, key))
    doc_fail(doc, mapping, "'%s' is missing. Add it; docs/instructors.md gives the format.", key);
  return keep(exercise, text_copy(doc_text(FIELD(doc, mapping, key), "")));
}

// "vec3", "vertex list", or a list of words to choose from.
static void read_field(Exercise *exercise, Document *doc, const DocNode *node, Field *field) {
  field->type = field_type_named("integer");
  for (int i = 0; doc_is_list(node) && i < doc_count(node) && i < MOST_CHOICES; i++)
    field->choices[i] =
        keep(exercise, text_copy(doc_text(doc, doc_item(doc, node, i), "a choice", "")));
  if (doc_is_list(node))
    return;
  const char *text = doc_text(doc, node, "a type", "");
  size_t length = strcspn(text, " ");
  const char *names[32] = {NULL};
  for (int i = 0; field_types[i].name; i++)
    names[i] = field_types[i].name;
  int type = find_choice(pw_text("%.*s", (int)length, text).text, names);
  int shape = find_choice(text + length, KEYS("", " list", " ring", " set"));
  if (type < 0 || shape < 0 || (shape == SHAPE_SET && field_types[type].whole < 2))
    doc_fail(doc, node,
             "'%s' is not a type. %s Any may be followed by 'list' or 'ring', and those that start "
             "with a pixel by 'set'.",
             text, advise_choice(text, names).text);
  else
    *field = (Field){.name = field->name, .type = &field_types[type], .shape = (FieldShape)shape};
}

static void read_fields(Exercise *exercise, Document *doc, const char *key, Fields *fields) {
  const DocNode *mapping = doc_mapping(FIELD(doc, doc_root(doc), key), NULL);
  if (doc_count(mapping) < 1 || doc_count(mapping) > MOST_FIELDS)
    doc_fail(doc, mapping ? mapping : doc_root(doc),
             "there must be from 1 to %d %s. Write them like {normal: vec3}.", MOST_FIELDS, key);
  for (; !doc->failed && fields->count < doc_count(mapping); fields->count++) {
    Field *field = &fields->items[fields->count];
    field->name = keep(
        exercise, text_copy(doc_text(doc, doc_key_at(doc, mapping, fields->count), "a name", "")));
    read_field(exercise, doc, doc_value_at(doc, mapping, fields->count), field);
  }
}

typedef LIST_OF(double) Numbers;

static void flatten(Document *doc, const DocNode *node, const Field *field, Numbers *numbers,
                    int depth) {
  if (doc_is_list(node) && depth < 2) {
    for (int i = 0; i < doc_count(node) && i <= VERTEX_WIDTH; i++)
      flatten(doc, doc_item(doc, node, i), field, numbers, depth + 1);
  } else if (field->choices[0]) {
    LIST_ADD(*numbers, doc_choice(doc, node, field->name, field->choices, 0));
  } else if (strcmp(field->type->name, "flag") == 0) {
    LIST_ADD(*numbers, doc_flag(doc, node, field->name, false));
  } else {
    int special = find_choice(doc_text(doc, node, field->name, ""), KEYS(".inf", "-.inf", ".nan"));
    const double specials[] = {INFINITY, -INFINITY, NAN};
    LIST_ADD(*numbers, special >= 0 ? specials[special] : doc_number(doc, node, field->name, 0));
  }
}

// A vertex may be given by its position alone. Its attributes are then made up, all different.
static void read_item(Document *doc, const DocNode *node, const Field *field, Numbers *numbers) {
  size_t start = numbers->count;
  size_t width = (size_t)field->type->width;
  flatten(doc, node, field, numbers, 0);
  if (width == VERTEX_WIDTH && numbers->count == start + 4)
    while (numbers->count < start + width)
      LIST_ADD(*numbers, (double)((start / width + 1) * (numbers->count - start) % 17) / 16);
  if (numbers->count != start + width)
    doc_fail(doc, node, "%s is a %s, which has %zu numbers. Give that many.", field->name,
             field->type->name, width);
}

static void read_case(Exercise *exercise, Document *doc, const DocNode *node) {
  const char *keys[MOST_FIELDS + 3] = {"name", "tie"};
  for (int i = 0; i < exercise->inputs.count; i++)
    keys[i + 2] = exercise->inputs.items[i].name;
  node = doc_mapping(doc, node, "a case", keys);
  LIST_ADD(exercise->cases, (NamedCase){required_text(exercise, doc, node, "name"),
                                        doc_flag(FIELD(doc, node, "tie"), false)});
  Numbers numbers = {0};
  for (int i = 0; !doc->failed && i < exercise->inputs.count; i++) {
    const Field *field = &exercise->inputs.items[i];
    const DocNode *value = doc_get(doc, node, field->name);
    if (!value)
      doc_fail(doc, node, "this case has no '%s'. Give every input.", field->name);
    if (field->shape == SHAPE_ONE)
      read_item(doc, value, field, &numbers);
    else
      LIST_ADD(numbers, doc_count(doc_list(doc, value, field->name)));
    for (int k = 0; field->shape != SHAPE_ONE && !doc->failed && k < doc_count(value); k++)
      read_item(doc, doc_item(doc, value, k), field, &numbers);
  }
  rows_add(&exercise->case_inputs, (Row){numbers.items, numbers.count});
  free(numbers.items);
}

static void read_excerpt(Exercise *exercise, Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "an excerpt", KEYS("from", "take"));
  Excerpt excerpt = {.file = required_text(exercise, doc, node, "from")};
  const DocNode *names = doc_list(FIELD(doc, node, "take"));
  for (int i = 0; i < doc_count(names); i++)
    LIST_ADD(excerpt.names,
             keep(exercise, text_copy(doc_text(doc, doc_item(doc, names, i), "a name", ""))));
  LIST_ADD(exercise->excerpts, excerpt);
}

static void read_exercise(Exercise *exercise, Document *doc) {
  doc_check_version(doc, "exercise", EXERCISE_FORMAT_VERSION);
  const DocNode *root =
      doc_mapping(doc, doc_root(doc), "an exercise",
                  KEYS("title", "version", "stage", "level", "function", "solution", "scene",
                       "tolerance", "exact", "inputs", "outputs", "cases"));
  exercise->title = required_text(exercise, doc, root, "title");
  exercise->function = required_text(exercise, doc, root, "function");
  required_text(exercise, doc, root, "stage");
  exercise->stage = doc_choice(FIELD(doc, root, "stage"), stage_names, 0);
  exercise->level = doc_integer(FIELD(doc, root, "level"), (Range){1, 3}, 2);
  exercise->tolerance = doc_number_in(FIELD(doc, root, "tolerance"), (Range){0, 1}, 1e-4F);
  exercise->exact = doc_flag(FIELD(doc, root, "exact"), false);
  if (doc_get(doc, root, "scene"))
    exercise->scene =
        keep(exercise, path_beside(doc->path, doc_text(FIELD(doc, root, "scene"), "")));
  read_fields(exercise, doc, "inputs", &exercise->inputs);
  read_fields(exercise, doc, "outputs", &exercise->outputs);
  const DocNode *excerpts = doc_list(FIELD(doc, root, "solution"));
  for (int i = 0; i < doc_count(excerpts); i++)
    read_excerpt(exercise, doc, doc_item(doc, excerpts, i));
  const DocNode *cases = doc_list(FIELD(doc, root, "cases"));
  for (int i = 0; !doc->failed && i < doc_count(cases); i++)
    read_case(exercise, doc, doc_item(doc, cases, i));
}

static bool is_identifier(const char *id) {
  return *id && *id != '-' && strlen(id) < 60 &&
         strspn(id, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_") ==
             strlen(id);
}

static void read_mistake(Exercise *exercise, Document *doc, const DocNode *node) {
  node = doc_mapping(doc, node, "a mistake", KEYS("id", "title", "diagnosis", "edits"));
  Mistake mistake = {.id = required_text(exercise, doc, node, "id"),
                     .line = doc_place(doc, node).line};
  mistake.title = required_text(exercise, doc, node, "title");
  mistake.diagnosis = required_text(exercise, doc, node, "diagnosis");
  if (!is_identifier(mistake.id))
    doc_fail(doc, node, "'%s' will not do as an id. Use letters, digits and hyphens.", mistake.id);
  const DocNode *edits = doc_list(FIELD(doc, node, "edits"));
  for (int i = 0; i < doc_count(edits); i++) {
    const DocNode *edit =
        doc_mapping(doc, doc_item(doc, edits, i), "an edit", KEYS("replace", "with"));
    const char *old = required_text(exercise, doc, edit, "replace");
    LIST_ADD(mistake.edits,
             (Edit){old, keep(exercise, text_copy(doc_text(FIELD(doc, edit, "with"), "")))});
  }
  LIST_ADD(exercise->mistakes, mistake);
}

static void read_mistakes(Exercise *exercise, Document *doc) {
  doc_check_version(doc, "list of mistakes", EXERCISE_FORMAT_VERSION);
  const DocNode *root = doc_mapping(doc, doc_root(doc), "the file", KEYS("mistakes", "version"));
  const DocNode *list = doc_list(FIELD(doc, root, "mistakes"));
  for (int i = 0; !doc->failed && i < doc_count(list); i++)
    read_mistake(exercise, doc, doc_item(doc, list, i));
}

static bool read_file(Exercise *exercise, const char *name, void (*read)(Exercise *, Document *),
                      Problem *problem) {
  char *text = exercise_read(exercise, name, problem);
  Document doc;
  bool ok =
      text && doc_parse(&doc, keep(exercise, path_beside(exercise->folder, name)), text, problem);
  if (ok) {
    read(exercise, &doc);
    ok = !doc.failed;
    doc_destroy(&doc);
  }
  free(text);
  return ok;
}

Exercise *exercise_load(const char *folder, Problem *problem) {
  Exercise *exercise = NEW(Exercise);
  char *real = realpath(folder, NULL);
  exercise->id = keep(exercise, text_copy(path_name(real ? real : folder)));
  exercise->folder = keep(exercise, text_format("%s/", real ? real : folder));
  free(real);
  bool ok = (is_identifier(exercise->id) || FAIL(problem, IN_FILE(folder),
                                                 "the folder's name is the exercise's id. Use only "
                                                 "letters, digits and hyphens in it.")) &&
            read_file(exercise, "exercise.yaml", read_exercise, problem) &&
            (!file_exists(keep(exercise, path_beside(exercise->folder, "mistakes.yaml"))) ||
             read_file(exercise, "mistakes.yaml", read_mistakes, problem));
  if (ok)
    return exercise;
  exercise_destroy(exercise);
  return NULL;
}

void exercise_destroy(Exercise *exercise) {
  if (!exercise)
    return;
  for (size_t i = 0; i < exercise->excerpts.count; i++)
    free(exercise->excerpts.items[i].names.items);
  for (size_t i = 0; i < exercise->mistakes.count; i++)
    free(exercise->mistakes.items[i].edits.items);
  free(exercise->excerpts.items);
  free(exercise->mistakes.items);
  free(exercise->cases.items);
  rows_destroy(&exercise->case_inputs);
  text_list_destroy(&exercise->strings);
  free(exercise);
}

char *exercise_read(const Exercise *exercise, const char *name, Problem *problem) {
  char *path = path_beside(exercise->folder, name);
  char *text = file_read_text(path, problem);
  free(path);
  return text;
}

PwText exercise_header_name(const Exercise *exercise) {
  return pw_text("%s.h", exercise->id);
}

char *mistake_source(const Exercise *exercise, const Mistake *mistake, const char *solution,
                     Problem *problem) {
  char *source = text_copy(solution);
  for (size_t i = 0; source && i < mistake->edits.count; i++) {
    const Edit *edit = &mistake->edits.items[i];
    char *edited = replace_once(source, edit->old, edit->replacement);
    free(source);
    source = edited;
    if (!source) {
      char *path = path_beside(exercise->folder, "mistakes.yaml");
      problem_write(problem, (Place){path, mistake->line},
                    "'%s' is not in the model answer exactly once. Quote more of it, or less.",
                    edit->old);
      free(path);
    }
  }
  return source;
}
