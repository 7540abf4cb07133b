#include "load/scene_edit.h"

#include "base/text.h"
#include "load/document.h"
#include "load/yaml_json.h"

#include <ctype.h>
#include <string.h>

char *yaml_quote(const char *text) {
  char *decoded = text_decode(text, strlen(text));
  const char *in = decoded ? decoded : "";
  char *quoted = NEW_ARRAY(char, 4 * strlen(in) + 3);
  char *out = quoted;
  *out++ = '"';
  for (; *in; in++)
    if (*in == '"' || *in == '\\')
      out += snprintf(out, 3, "\\%c", *in);
    else if (iscntrl((unsigned char)*in))
      out += snprintf(out, 5, "\\x%02x", (unsigned char)*in);
    else
      *out++ = *in;
  *out = '"';
  free(decoded);
  return quoted;
}

PwText yaml_vec3(PwVec3 v) {
  return pw_text("[%s, %s, %s]", text_of_float(v.x).text, text_of_float(v.y).text,
                 text_of_float(v.z).text);
}

typedef struct {
  const Document *doc;
  const char *text;
  bool json;
} Editor;

// libyaml counts characters, not bytes.
static size_t offset_of(const Editor *editor, yaml_mark_t mark) {
  size_t offset = 0;
  for (size_t seen = 0; editor->text[offset]; offset++)
    if (((unsigned char)editor->text[offset] & 0xC0) != 0x80 && seen++ == mark.index)
      break;
  return offset;
}

static bool is_block(const DocNode *node) {
  return (doc_is_mapping(node) && node->data.mapping.style != YAML_FLOW_MAPPING_STYLE) ||
         (doc_is_list(node) && node->data.sequence.style != YAML_FLOW_SEQUENCE_STYLE);
}

// Steps over blanks and comments, and any of `punctuation`.
static size_t skip_filler(const char *text, size_t at, const char *punctuation) {
  while (text[at] &&
         (isspace((unsigned char)text[at]) || text[at] == '#' || strchr(punctuation, text[at])))
    at += text[at] == '#' ? strcspn(text + at, "\n") : 1;
  return at;
}

typedef struct {
  size_t start, end;
} Span;

static Span span_of_entry(const Editor *editor, const DocNode *parent, int index);

// A block's own end mark is the start of whatever follows, comments included.
static size_t end_of(const Editor *editor, const DocNode *node) {
  if (is_block(node))
    return span_of_entry(editor, node, doc_count(node) - 1).end;
  // Text after | or > takes the line ends that follow it too.
  size_t start = offset_of(editor, node->start_mark);
  size_t end = offset_of(editor, node->end_mark);
  while (end > start && isspace((unsigned char)editor->text[end - 1]))
    end--;
  return end;
}

static const DocNode *entry_of(const Editor *editor, const DocNode *parent, int index) {
  return doc_is_list(parent) ? doc_item(editor->doc, parent, index)
                             : doc_value_at(editor->doc, parent, index);
}

// An alias has the marks of its anchor, which come before the place where it is used.
static bool is_alias(const Editor *editor, const DocNode *parent, int index) {
  const DocNode *node = entry_of(editor, parent, index);
  if (doc_is_mapping(parent))
    return node < doc_key_at(editor->doc, parent, index);
  size_t reached = parent->start_mark.index;
  for (int i = 0; i < index; i++) {
    const DocNode *elder = entry_of(editor, parent, i);
    if (elder > parent && elder->end_mark.index > reached)
      reached = elder->end_mark.index;
  }
  return node <= parent || node->start_mark.index < reached;
}

static Span span_of_entry(const Editor *editor, const DocNode *parent, int index) {
  const DocNode *node = entry_of(editor, parent, index);
  if (!is_alias(editor, parent, index))
    return (Span){offset_of(editor, node->start_mark), end_of(editor, node)};
  size_t from = offset_of(editor, parent->start_mark);
  if (doc_is_mapping(parent))
    from = offset_of(editor, doc_key_at(editor->doc, parent, index)->end_mark);
  else if (index > 0)
    from = span_of_entry(editor, parent, index - 1).end;
  size_t start = skip_filler(editor->text, from, ":-,[");
  start += strcspn(editor->text + start, "*");
  return (Span){start, start + strcspn(editor->text + start, " \t\r\n,]}")};
}

static char *splice(const Editor *editor, Span span, const char *before, const char *middle,
                    const char *after) {
  return text_format("%.*s%s%s%s%s", (int)span.start, editor->text, before, middle, after,
                     editor->text + span.end);
}

// "a/0/b" and "1" make "{a: [{b: 1}]}".
static char *wrap_value(const char *path, const char *value) {
  if (!*path)
    return text_copy(value);
  int length = (int)strcspn(path, "/");
  char *inner = wrap_value(path + length + (path[length] == '/'), value);
  char *wrapped = isdigit((unsigned char)*path) ? text_format("[%s]", inner)
                                                : text_format("{%.*s: %s}", length, path, inner);
  free(inner);
  return wrapped;
}

static char *replace_entry(const Editor *editor, const DocNode *parent, int index,
                           const char *value) {
  Span span = span_of_entry(editor, parent, index);
  // Keep an anchor, since other places refer to it.
  const char *old = editor->text + span.start;
  int anchor_length = *old == '&' ? (int)strcspn(old, " \t\r\n,]}") : 0;
  const char *lead = span.start == span.end ? " " : ""; // after a bare dash
  if (doc_is_mapping(parent) &&
      (is_block(entry_of(editor, parent, index)) || span.start == span.end)) {
    span.start = offset_of(editor, doc_key_at(editor->doc, parent, index)->end_mark);
    lead = ": ";
  }
  char *before = text_format("%s%.*s%s", lead, anchor_length, old, anchor_length ? " " : "");
  char *text = splice(editor, span, before, value, "");
  free(before);
  return text;
}

static const char *line_end_of(const char *text) {
  return strstr(text, "\r\n") ? "\r\n" : "\n";
}

// `entry` is "key: value" for a mapping, and a value for a list.
static char *append_entry(const Editor *editor, const DocNode *parent, const char *entry) {
  int count = doc_count(parent);
  size_t at = count > 0 ? span_of_entry(editor, parent, count - 1).end
                        : offset_of(editor, parent->end_mark) - 1;
  if (!is_block(parent))
    return splice(editor, (Span){at, at}, count > 0 ? ", " : "", entry, "");

  // A new line, lined up with the first entry.
  size_t first = doc_is_mapping(parent)
                     ? offset_of(editor, doc_key_at(editor->doc, parent, 0)->start_mark)
                     : offset_of(editor, parent->start_mark);
  if (editor->text[first] == '&' && doc_is_list(parent))
    first = skip_filler(editor->text, first + strcspn(editor->text + first, " \t\r\n"), "");
  int column = 0;
  while ((size_t)column < first && editor->text[first - (size_t)column - 1] != '\n')
    column++;
  at += strcspn(editor->text + at, "\r\n");
  char *before = text_format("%s%*s%s", line_end_of(editor->text), column, "",
                             doc_is_list(parent) ? "- " : "");
  char *text = splice(editor, (Span){at, at}, before, entry, "");
  free(before);
  return text;
}

// A list grows only at its end, and a mapping only by a key.
static bool can_append(const DocNode *node, const char *step) {
  if (doc_is_mapping(node))
    return *step != '#';
  return isdigit((unsigned char)*step) && strtol(step, NULL, 10) == doc_count(node);
}

// The new value as the file's own format spells it. NULL if it is not YAML.
static char *spell_value(const Editor *editor, const char *path, const char *value) {
  char *wrapped = wrap_value(path, value);
  if (!editor->json)
    return wrapped;
  char *json = yaml_to_json(wrapped);
  free(wrapped);
  return json;
}

static char *set_in(const Editor *editor, const DocNode *node, const char *path,
                    const char *value) {
  int length = (int)strcspn(path, "/");
  const char *rest = path + length + (path[length] == '/');
  int index = doc_find_step(editor->doc, node, path, (size_t)length);
  const DocNode *child = index >= 0 ? entry_of(editor, node, index) : NULL;
  if (*rest && child && (doc_is_mapping(child) || doc_is_list(child)))
    return set_in(editor, child, rest, value);

  char *spelt = child || can_append(node, path) ? spell_value(editor, rest, value) : NULL;
  if (!spelt)
    return NULL;
  const char *quote = editor->json ? "\"" : "";
  char *entry = doc_is_mapping(node)
                    ? text_format("%s%.*s%s: %s", quote, length, path, quote, spelt)
                    : text_copy(spelt);
  char *text =
      child ? replace_entry(editor, node, index, spelt) : append_entry(editor, node, entry);
  free(spelt);
  free(entry);
  return text;
}

static char *set_in_text(const char *text, const char *path, const char *value, bool *empty) {
  Document doc;
  Problem ignored;
  if (!doc_parse(&doc, "", text, &ignored))
    return NULL;
  const DocNode *root = doc_root(&doc);
  *empty = root == NULL;
  char *result = root && doc_is_mapping(root)
                     ? set_in(&(Editor){&doc, text, is_json(text)}, root, path, value)
                     : NULL;
  doc_destroy(&doc);
  return result;
}

static bool is_yaml(const char *text) {
  Document doc;
  Problem ignored;
  if (!doc_parse(&doc, "", text, &ignored))
    return false;
  doc_destroy(&doc);
  return true;
}

char *yaml_set(const char *text, const char *path, const char *value) {
  bool empty = false;
  char *result = set_in_text(text, path, value, &empty);
  if (empty) {
    const char *line_end = line_end_of(text);
    bool line_open = *text && text[strlen(text) - 1] != '\n';
    char *started = text_format("%s%sversion: 1%s", text, line_open ? line_end : "", line_end);
    result = set_in_text(started, path, value, &empty);
    free(started);
  }
  // The old value may have held an anchor that an alias still needs.
  if (result && !is_yaml(result)) {
    free(result);
    result = NULL;
  }
  return result;
}
