// A first pass over a document's text, for what libyaml would take too long over, pass over, or
// explain badly. It takes quadratic time over deep nesting and many anchors, its loader stops at
// the first document, and it lets an alias contain itself.
#include "load/document_outline.h"

#include "base/lookalikes.h"
#include "base/text.h"
#include "load/limits.h"

#include <string.h>

// A value as it would be with its aliases written out.
typedef struct {
  size_t size; // roughly in characters
  int depth;   // of what is nested in it
} Extent;

typedef struct {
  char *name;
  Extent extent; // zero until the value has ended
} Anchor;

typedef struct {
  Extent extent;
  long anchor; // or -1
} OpenValue;

typedef struct {
  Problem *problem;
  Place place;
  LIST_OF(Anchor) anchors;
  OpenValue open[DEEPEST_YAML + 2]; // the first is the document
  int depth, documents;
  size_t values, repeated;
} Outline;

enum { SIZE_OF_A_VALUE = 8 };

static int line_at(const char *text, size_t offset) {
  int line = 1;
  for (size_t i = 0; i < offset && text[i]; i++)
    line += text[i] == '\n';
  return line;
}

bool report_yaml_syntax(const yaml_parser_t *parser, const char *path, const char *text,
                        Problem *problem) {
  require_memory(parser->error != YAML_MEMORY_ERROR);
  int line = parser->error == YAML_READER_ERROR ? line_at(text, parser->problem_offset)
                                                : (int)parser->problem_mark.line + 1;
  // The outline has found any alias without an anchor, which is the loader's only other complaint.
  if (parser->error == YAML_COMPOSER_ERROR)
    return FAIL(problem, (Place){path, line},
                "an anchor on line %d has this name already. Rename one of them.",
                (int)parser->context_mark.line + 1);
  const char *start = line_numbered(text, line);
  if (start[strspn(start, " -")] == '\t')
    return FAIL(problem, (Place){path, line},
                "this line is indented with a tab. YAML needs spaces.");
  if (strncmp(start, "```", 3) == 0)
    return FAIL(problem, (Place){path, line},
                "this is a Markdown fence, not YAML. Remove the line.");
  // A key with a no-break space after it runs on, and shows as a fault on the next line.
  const char *lookalike = lookalike_on_line(start);
  const char *before = line_numbered(text, line - 1);
  const char *joined = lookalike ? NULL : strstr(before, ":\u00A0");
  if (joined && joined < start)
    return FAIL(problem, (Place){path, line - 1}, "this line has %s", lookalike_at(joined + 1));
  const char *braces = strstr(start, ": {{");
  bool has_colon = strncmp(parser->problem, "mapping values", strlen("mapping values")) == 0;
  if (braces && braces < start + strcspn(start, "\n"))
    return FAIL(problem, (Place){path, line}, "words that start with {{ must be in quotes.");
  if (has_colon && !lookalike && strcspn(start, ":") < parser->problem_mark.column)
    return FAIL(problem, (Place){path, line},
                "this line has a second colon. Put the words in quotes, or start a new line.");
  int opened = (int)parser->context_mark.line + 1;
  return FAIL(problem, (Place){path, line}, "this is not valid YAML: %s%s. %s%s", parser->problem,
              parser->context && opened != line
                  ? pw_text(" (%s from line %d)", parser->context, opened).text
                  : "",
              lookalike ? "The line has " : "",
              lookalike ? lookalike : "Check the brackets, quotes and indentation.");
}

static bool begin_value(Outline *outline, const yaml_char_t *anchor, size_t length) {
  if (outline->documents > 1 && (outline->depth > 0 || length > 0))
    return FAIL(outline->problem, outline->place,
                "a second document starts here. Keep one scene to a file.");
  if (++outline->values > MOST_YAML_VALUES)
    return FAIL(outline->problem, outline->place,
                "the file has more than %d values. Put large meshes in model files.",
                MOST_YAML_VALUES);
  if (anchor && outline->anchors.count == MOST_YAML_KEYS)
    return FAIL(outline->problem, outline->place, "the file has more than %d anchors. Use fewer.",
                MOST_YAML_KEYS);
  outline->open[++outline->depth] =
      (OpenValue){{SIZE_OF_A_VALUE + length, 0}, anchor ? (long)outline->anchors.count : -1};
  if (anchor)
    LIST_ADD(outline->anchors, (Anchor){text_copy((const char *)anchor), {0, 0}});
  return true;
}

static bool check_depth(const Outline *outline, int more) {
  return outline->depth + more <= DEEPEST_YAML ||
         FAIL(outline->problem, outline->place, "this is nested more than %d deep. Flatten it.",
              DEEPEST_YAML);
}

static void add_to_parent(Outline *outline, Extent extent) {
  Extent *parent = &outline->open[outline->depth].extent;
  parent->size += extent.size;
  parent->depth = pw_max_int(parent->depth, extent.depth + 1);
}

static void end_value(Outline *outline) {
  OpenValue value = outline->open[outline->depth--];
  if (value.anchor >= 0 && outline->anchors.items)
    outline->anchors.items[value.anchor].extent = value.extent;
  add_to_parent(outline, value.extent);
}

static bool take_scalar(Outline *outline, const yaml_event_t *event) {
  const char *text = (const char *)event->data.scalar.value;
  if (event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE && is_curly_quoted(text))
    return FAIL(outline->problem, outline->place, "%.60s has %s", text, lookalike_at(text));
  if (strlen(text) != event->data.scalar.length)
    return FAIL(outline->problem, outline->place,
                "in double quotes, \\0 is a null character. Use single quotes, or / in a path.");
  if (!begin_value(outline, event->data.scalar.anchor, event->data.scalar.length))
    return false;
  end_value(outline);
  return true;
}

static const Anchor *find_anchor(const Outline *outline, const char *name) {
  for (size_t i = 0; outline->anchors.items && i < outline->anchors.count; i++)
    if (strcmp(outline->anchors.items[i].name, name) == 0)
      return &outline->anchors.items[i];
  return NULL;
}

static bool take_alias(Outline *outline, const char *name) {
  const Anchor *anchor = find_anchor(outline, name);
  if (!anchor)
    return FAIL(outline->problem, outline->place,
                "nothing above is called &%s. Add that anchor, or put quotes round the text.",
                name);
  Extent extent = anchor->extent;
  if (extent.size == 0)
    return FAIL(outline->problem, outline->place,
                "*%s is inside the value that it stands for, which would never end. Move it out.",
                name);
  add_to_parent(outline, extent);
  outline->repeated += extent.size;
  if (outline->repeated > MOST_REPEATED_TEXT)
    return FAIL(outline->problem, outline->place,
                "written out, the aliases so far would fill more than %d MB. Use fewer, or put "
                "what they repeat in a model file.",
                MOST_REPEATED_TEXT / 1000000);
  return check_depth(outline, extent.depth);
}

static bool take_event(Outline *outline, const yaml_event_t *event) {
  switch (event->type) {
  case YAML_DOCUMENT_START_EVENT:
    outline->documents++;
    return true;
  case YAML_SCALAR_EVENT:
    return take_scalar(outline, event);
  case YAML_ALIAS_EVENT:
    return take_alias(outline, (const char *)event->data.alias.anchor);
  case YAML_SEQUENCE_START_EVENT:
    return check_depth(outline, 1) && begin_value(outline, event->data.sequence_start.anchor, 1);
  case YAML_MAPPING_START_EVENT:
    return check_depth(outline, 1) && begin_value(outline, event->data.mapping_start.anchor, 1);
  case YAML_SEQUENCE_END_EVENT:
  case YAML_MAPPING_END_EVENT:
    end_value(outline);
    return true;
  default:
    return true;
  }
}

bool check_yaml_outline(Document *doc, yaml_parser_t *parser, const char *text) {
  Outline outline = {.problem = doc->problem};
  bool ok = true;
  for (yaml_event_type_t type = YAML_NO_EVENT; ok && type != YAML_STREAM_END_EVENT;) {
    yaml_event_t event;
    if (!yaml_parser_parse(parser, &event)) {
      ok = report_yaml_syntax(parser, doc->path, text, doc->problem);
      break;
    }
    type = event.type;
    outline.place = (Place){doc->path, (int)event.start_mark.line + 1};
    ok = take_event(&outline, &event);
    yaml_event_delete(&event);
  }
  for (size_t i = 0; outline.anchors.items && i < outline.anchors.count; i++)
    free(outline.anchors.items[i].name);
  free(outline.anchors.items);
  doc->repeated = outline.repeated;
  return ok;
}
