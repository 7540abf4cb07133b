// A scene's fog.
#include "load/limits.h"
#include "load/scene_reader.h"

// Unless told otherwise, it thickens from the nearest of the objects to the farthest.
static PwVec2 span_of_objects(const LoadedScene *loaded) {
  if (pw_box_is_empty(loaded->bounds))
    return (PwVec2){0, 1};
  float middle = pw_length(pw_sub(pw_box_centre(loaded->bounds), loaded->scene.camera.eye));
  float radius = pw_max(pw_length(pw_box_size(loaded->bounds)) / 2, 1e-3F * middle + 1e-6F);
  return (PwVec2){pw_max(middle - radius, 0), middle + radius};
}

void read_fog(SceneReader *reader, const DocNode *node) {
  Document *doc = reader->doc;
  node = doc_mapping(doc, node, "fog", KEYS("type", "color", "start", "end", "density"));
  if (!node || doc->failed)
    return;
  const DocNode *density = doc_get(doc, node, "density");
  const DocNode *start = doc_get(doc, node, "start");
  const DocNode *end = doc_get(doc, node, "end");
  bool exponential =
      doc_choice(FIELD(doc, node, "type"), KEYS("linear", "exponential"), density != NULL);
  Range distances = {0, LARGEST_COORDINATE};
  PwVec2 span = span_of_objects(reader->loaded);
  PwFog *fog = &reader->loaded->scene.fog;
  *fog = (PwFog){.type = exponential ? PW_FOG_EXPONENTIAL : PW_FOG_LINEAR,
                 .color = doc_color(FIELD(doc, node, "color"), reader->loaded->scene.background),
                 .start = doc_number_in(doc, start, "start", distances, end ? 0 : span.x),
                 .end = doc_number_in(doc, end, "end", distances, span.y),
                 .density = doc_number_in(doc, density, "density", distances, 1 / span.y)};
  if (exponential && (start || end))
    doc_fail(doc, start ? start : end,
             "exponential fog has no start or end. Give it a density, or make its type linear.");
  if (!exponential && density)
    doc_fail(
        doc, density,
        "linear fog has no density. Give it a start and an end, or make its type exponential.");
  if (fog->start >= fog->end)
    doc_fail(doc, node, "the fog starts at %g but ends at %g. Give it an end beyond its start.",
             fog->start, fog->end);
}
