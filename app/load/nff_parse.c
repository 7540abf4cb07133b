// From the bytes of an NFF file to plain structs. The first fault is kept, and later reads give 0.
#include "base/lookalikes.h"
#include "load/limits.h"
#include "load/nff.h"

#include <string.h>

typedef struct {
  const char *next;
  int line;     // of `next`
  Place place;  // of the last word
  PwText word;  // the last one; empty at the end of the file
  PwText entry; // the word that began this entry
  Nff *nff;
  Problem *problem;
  bool failed;
} Parser;

PW_PRINTF(2) static void fault(Parser *parser, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (!parser->failed)
    problem_write_list(parser->problem, parser->place, format, arguments);
  va_end(arguments);
  parser->failed = true;
}

static bool next_word(Parser *parser) {
  const char *at = parser->next;
  while (*at && strchr(" \t\r\n\f\v#", *at)) {
    parser->line += *at == '\n' || (*at == '\r' && at[1] != '\n');
    at += *at == '#' ? strcspn(at, "\r\n") : 1;
  }
  size_t length = strcspn(at, " \t\r\n\f\v#");
  size_t kept = length < sizeof parser->word.text ? length : sizeof parser->word.text - 1;
  memcpy(parser->word.text, at, kept);
  parser->word.text[kept] = '\0';
  parser->next = at + length;
  if (length > 0)
    parser->place.line = parser->line;
  if (kept < length)
    fault(parser, "there is a word of %zu characters here. Check that this is an NFF file.",
          length);
  return length > 0 && !parser->failed;
}

static bool word_as_number(const Parser *parser, double *number) {
  bool comma = read_decimal_comma(parser->word.text, number);
  if (comma && parser->nff->comma_line == 0)
    parser->nff->comma_line = parser->place.line;
  return comma || text_to_number(parser->word.text, number);
}

static float read_in(Parser *parser, const char *what, double least, double most) {
  double number = 0;
  if (!next_word(parser))
    fault(parser, "the file ends where '%s' needs %s. Finish the entry.", parser->entry.text, what);
  else if (lookalike_on_line(parser->word.text))
    fault(parser, "'%s' has %s", parser->word.text, lookalike_on_line(parser->word.text));
  else if (!word_as_number(parser, &number))
    fault(parser, "'%s' needs %s, but '%s' is not a number. Check that none is missing.",
          parser->entry.text, what, parser->word.text);
  else if (number < least || number > most)
    fault(parser, "'%s' has %s of %g. Keep it from %g to %g.", parser->entry.text, what, number,
          least, most);
  return parser->failed ? 0 : (float)number;
}

static int read_count(Parser *parser, const char *what, int least, int most) {
  float number = read_in(parser, what, least, most);
  if (number != floorf(number))
    fault(parser, "'%s' has %s of %g. Make it a whole number.", parser->entry.text, what, number);
  return (int)number;
}

static PwVec3 read_three(Parser *parser, const char *what, double least) {
  PwVec3 v;
  v.x = read_in(parser, what, least, LARGEST_COORDINATE);
  v.y = read_in(parser, what, least, LARGEST_COORDINATE);
  v.z = read_in(parser, what, least, LARGEST_COORDINATE);
  return v;
}

static PwVec3 read_point(Parser *parser) {
  return read_three(parser, "a coordinate", -LARGEST_COORDINATE);
}

static Parser *after(Parser *parser, const char *key) {
  if (!next_word(parser) || strcmp(parser->word.text, key) != 0)
    fault(
        parser,
        "the view needs '%s' next. Give from, at, up, angle, hither and resolution, in that order.",
        key);
  return parser;
}

static void read_view(Parser *parser) {
  NffView *view = &parser->nff->view;
  view->from = read_point(after(parser, "from"));
  view->at = read_point(after(parser, "at"));
  if (pw_is_zero(pw_sub(view->at, view->from)))
    fault(parser, "'from' and 'at' are the same point. Move one of them.");
  view->up = read_point(after(parser, "up"));
  if (pw_is_zero(view->up))
    fault(parser, "'up' has no direction. Try 0 0 1.");
  view->angle = read_in(after(parser, "angle"), "an angle", 0.01, 179);
  view->hither = read_in(after(parser, "hither"), "a hither", 0, LARGEST_COORDINATE / 2);
  view->resolution.width =
      read_count(after(parser, "resolution"), "a width", 1, LONGEST_IMAGE_SIDE);
  view->resolution.height = read_count(parser, "a height", 1, LONGEST_IMAGE_SIDE);
  parser->failed =
      parser->failed || !check_image_size(view->resolution.width, view->resolution.height,
                                          parser->place, parser->problem);
}

static void read_background(Parser *parser) {
  parser->nff->background = read_three(parser, "a colour", 0);
}

static void read_light(Parser *parser) {
  NffLight light = {.position = read_point(parser)};
  Parser ahead = *parser;
  double number = 0;
  light.has_color = next_word(&ahead) && word_as_number(&ahead, &number);
  if (light.has_color)
    light.color = read_three(parser, "a colour", 0);
  if (parser->nff->lights.count == MOST_LIGHTS)
    fault(parser, "there are more than %d lights. Use fewer.", MOST_LIGHTS);
  LIST_ADD(parser->nff->lights, light);
}

static void read_fill(Parser *parser) {
  NffFill fill = {.color = read_three(parser, "a colour", 0)};
  fill.diffuse = read_in(parser, "a Kd", 0, 1000);
  fill.specular = read_in(parser, "a Ks", 0, 1000);
  fill.shininess = read_in(parser, "an exponent", 0, LARGEST_COORDINATE);
  fill.transmit = read_in(parser, "a T", 0, 1);
  fill.ior = read_in(parser, "an index of refraction", fill.transmit > 0 ? 0.01 : 0, 100);
  LIST_ADD(parser->nff->fills, fill);
}

static void add_object(Parser *parser, NffObject object) {
  object.fill = (int)parser->nff->fills.count - 1;
  LIST_ADD(parser->nff->objects, object);
}

static void read_round(Parser *parser) {
  bool cone = parser->entry.text[0] == 'c';
  NffObject object = {.type = cone ? NFF_CONE : NFF_SPHERE};
  for (int i = 0; i <= cone; i++) {
    object.ends[i] = read_point(parser);
    object.radii[i] = read_in(parser, "a radius", -LARGEST_COORDINATE, LARGEST_COORDINATE);
  }
  if (object.radii[0] == 0 && object.radii[1] == 0)
    fault(parser, "this %s has no radius. Give it one, or remove it.", cone ? "cone" : "sphere");
  if (cone && pw_is_zero(pw_sub(object.ends[0], object.ends[1])))
    fault(parser, "this cone's base and apex are the same point. Move one of them.");
  add_object(parser, object);
}

static void read_polygon(Parser *parser) {
  bool has_normals = parser->entry.text[1] == 'p';
  NffObject object = {.type = NFF_POLYGON, .first_vertex = parser->nff->vertices.count};
  object.vertex_count = (size_t)read_count(parser, "a vertex count", 3, PW_MAX_FACE_CORNERS);
  for (size_t i = 0; i < object.vertex_count && !parser->failed; i++) {
    NffVertex vertex = {.position = read_point(parser)};
    if (has_normals)
      vertex.normal = read_point(parser);
    LIST_ADD(parser->nff->vertices, vertex);
  }
  if (parser->nff->vertices.count > MOST_CORNERS)
    fault(parser, "the polygons have more than %d corners. Use fewer.", MOST_CORNERS);
  add_object(parser, object);
}

bool nff_parse(const char *bytes, size_t size, const char *path, Nff *nff, Problem *problem) {
  static const char *const names[] = {"v", "b", "l", "f", "s", "c", "p", "pp", NULL};
  static void (*const readers[])(Parser *) = {read_view,    read_background, read_light,
                                              read_fill,    read_round,      read_round,
                                              read_polygon, read_polygon};
  *nff = (Nff){0};
  char *text = text_decode(bytes, size);
  if (!text)
    return FAIL(problem, IN_FILE(path), "it is not text. Check that it is an NFF file.");
  Parser parser = {.next = text, .line = 1, .place = {path, 1}, .nff = nff, .problem = problem};
  while (next_word(&parser)) {
    parser.entry = parser.word;
    int entry = find_choice(parser.word.text, names);
    if (entry >= 0)
      readers[entry](&parser);
    else
      fault(&parser,
            "'%s' does not start an NFF entry. Use v, b, l, f, s, c, p or pp, and check "
            "that the entry before has no numbers to spare.",
            parser.word.text);
  }
  free(text);
  return !parser.failed;
}

bool nff_read(const char *path, Nff *nff, Problem *problem) {
  Bytes bytes;
  *nff = (Nff){0};
  if (!file_read(path, &bytes, problem))
    return false;
  bool ok = nff_parse(bytes.data, bytes.size, path, nff, problem);
  free(bytes.data);
  return ok;
}

void nff_destroy(Nff *nff) {
  free(nff->lights.items);
  free(nff->fills.items);
  free(nff->objects.items);
  free(nff->vertices.items);
  *nff = (Nff){0};
}
