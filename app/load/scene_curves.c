// Objects that are generated from control points: curves, patches and surfaces of revolution.
#include "load/limits.h"
#include "load/scene_reader.h"
#include "modelview/modelling.h"

static void use_generated(SceneReader *reader, PwGenerated made, PwRecipe recipe, PwNode *node) {
  PwMesh *mesh = asset_add_mesh(reader->own);
  PwRecipe *kept = READER_ARRAY(reader, PwRecipe, 1);
  *mesh = made.mesh;
  *kept = recipe;
  kept->sites = reader_own(reader, made.sites);
  node->mesh = mesh;
  node->recipe = kept;
  node->shape = PW_SHAPE_FREEFORM;
}

// Before the mesh is made, so that too large a one takes no time or memory.
static bool may_generate(Document *doc, const DocNode *node, uint64_t faces, const char *remedy) {
  if (faces > MOST_GENERATED_FACES)
    doc_fail(doc, node, "this would make more than %d faces. %s", MOST_GENERATED_FACES, remedy);
  return !doc->failed;
}

static PwVec3 *read_points(SceneReader *reader, const DocNode *list) {
  PwVec3 *points = READER_ARRAY(reader, PwVec3, doc_count(list));
  for (int i = 0; i < doc_count(list); i++)
    points[i] =
        doc_vec3(reader->doc, doc_item(reader->doc, list, i), "a control point", pw_grey(0));
  return points;
}

// All but the points themselves, of which there are `count`.
static PwSpline read_spans(Document *doc, const DocNode *node, int count, int usual_degree) {
  if (count < 2)
    doc_fail(doc, node, "a curve needs two ends, but this has %d point%s. Give at least 2.", count,
             count == 1 ? "" : "s");
  int degree = doc_integer(FIELD(doc, node, "degree"), (Range){1, PW_MAX_DEGREE}, usual_degree);
  if (doc->failed)
    return (PwSpline){0};
  if (degree > PW_MAX_DEGREE)
    doc_fail(doc, node, "one curve has at most %d points. For a chain of cubics, add 'degree: 3'.",
             PW_MAX_DEGREE + 1);
  if ((count - 1) % degree != 0)
    doc_fail(doc, node,
             "%d points do not make whole curves of degree %d. Give %d for the first, and %d more "
             "for each that follows.",
             count, degree, degree + 1, degree);
  return (PwSpline){.degree = degree,
                    .spans = (count - 1) / degree,
                    .steps = doc_integer(FIELD(doc, node, "steps"), (Range){1, MOST_SEGMENTS},
                                         degree == 1 ? 1 : 16)};
}

void read_curve(SceneReader *reader, const DocNode *object, PwNode *node) {
  Document *doc = reader->doc;
  const DocNode *curve =
      doc_mapping(FIELD(doc, object, "curve"), KEYS("points", "degree", "steps"));
  const DocNode *points = doc_list(FIELD(doc, curve, "points"));
  PwSpline spline = read_spans(doc, curve, doc_count(points), doc_count(points) - 1);
  spline.points = read_points(reader, points);
  if (!may_generate(doc, curve, (uint64_t)spline.spans * (uint64_t)spline.steps,
                    "Use fewer steps."))
    return;
  PwGenerated made;
  require_memory(pw_curve_create(&made, &spline));
  use_generated(reader, made, (PwRecipe){.source = PW_SOURCE_CURVE, .curve = spline}, node);
}

static PwVec3 *read_profile(SceneReader *reader, const DocNode *list) {
  Document *doc = reader->doc;
  PwVec3 *points = READER_ARRAY(reader, PwVec3, doc_count(list));
  for (int i = 0; i < doc_count(list); i++) {
    PwVec2 point = doc_vec2(doc, doc_item(doc, list, i), "a profile's point");
    if (point.x < 0)
      doc_fail(doc, doc_item(doc, list, i),
               "a radius cannot be negative. Write each point as [radius, height].");
    points[i] = (PwVec3){point.x, point.y, 0};
  }
  return points;
}

void read_revolution(SceneReader *reader, const DocNode *object, PwNode *node) {
  Document *doc = reader->doc;
  const DocNode *revolve =
      doc_mapping(FIELD(doc, object, "revolve"), KEYS("profile", "degree", "steps", "sweep"));
  const DocNode *points = doc_list(FIELD(doc, revolve, "profile"));
  PwRevolution revolution = {.profile = read_spans(doc, revolve, doc_count(points), 1)};
  revolution.profile.points = read_profile(reader, points);
  revolution.degrees = doc_number_in(FIELD(doc, revolve, "sweep"), (Range){1, 360}, 360);
  revolution.segments = read_segments(doc, object);
  uint64_t bands = (uint64_t)revolution.profile.spans * (uint64_t)revolution.profile.steps;
  if (!may_generate(doc, revolve, 2 * bands * (uint64_t)revolution.segments,
                    "Use fewer steps or segments."))
    return;
  PwGenerated made;
  require_memory(pw_revolution_create(&made, &revolution));
  use_generated(reader, made, (PwRecipe){.source = PW_SOURCE_REVOLUTION, .revolution = revolution},
                node);
}

static PwBezierPatch read_net(Document *doc, const DocNode *net, const PwVec3 *points, int count) {
  PwBezierPatch patch = {0};
  if (doc_count(doc_list(doc, net, "a net")) != 16)
    doc_fail(doc, net, "this net has %d points. Give 16, as four rows of four in one list.",
             doc_count(net));
  for (int i = 0; i < 16 && !doc->failed; i++) {
    int index = doc_integer(doc, doc_item(doc, net, i), "a point's index", (Range){-2e9, 2e9}, 0);
    if (index < 0 || index >= count)
      doc_fail(doc, net, "there is no point %d: there are %d, counted from 0. Correct the index.",
               index, count);
    else
      patch.points[i / 4][i % 4] = points[index];
  }
  return patch;
}

static float usual_tolerance(const PwVec3 *points, int count) {
  PwBox box = pw_box_empty();
  for (int i = 0; i < count; i++)
    box = pw_box_with(box, points[i]);
  return pw_length(pw_box_size(box)) / 500;
}

// Without `nets`, the points are taken sixteen at a time.
void read_patches(SceneReader *reader, const DocNode *object, PwNode *node) {
  Document *doc = reader->doc;
  const DocNode *mapping =
      doc_mapping(FIELD(doc, object, "patches"), KEYS("points", "nets", "tolerance"));
  const DocNode *list = doc_list(FIELD(doc, mapping, "points"));
  const DocNode *nets = doc_list(FIELD(doc, mapping, "nets"));
  const PwVec3 *points = read_points(reader, list);
  int count = doc_count(list);
  if (count == 0 || (!nets && count % 16 != 0))
    doc_fail(doc, mapping,
             "%d points do not make whole patches. Give 16 for each, or list which under 'nets'.",
             count);
  PwBezierPatches patches = {.count = nets ? doc_count(nets) : count / 16};
  PwBezierPatch *items = READER_ARRAY(reader, PwBezierPatch, patches.count);
  for (int i = 0; nets && i < patches.count; i++)
    items[i] = read_net(doc, doc_item(doc, nets, i), points, count);
  for (int i = 0; !nets && i < 16 * patches.count; i++)
    items[i / 16].points[i / 4 % 4][i % 4] = points[i];
  patches.items = items;
  patches.tolerance =
      doc_number_in(FIELD(doc, mapping, "tolerance"), (Range){1e-9, LARGEST_COORDINATE},
                    usual_tolerance(points, count));
  if (!may_generate(doc, mapping, pw_patches_size(&patches), "Allow a larger tolerance."))
    return;
  PwGenerated made;
  require_memory(pw_patches_create(&made, &patches, reader->options->modelview->stitches_patches));
  use_generated(reader, made, (PwRecipe){.source = PW_SOURCE_PATCHES, .patches = patches}, node);
}
