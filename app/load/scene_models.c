// An object that names a model file: loading it, and placing its parts.
#include "load/limits.h"
#include "load/model.h"
#include "load/nff.h"
#include "load/scene_reader.h"
#include "modelview/modelview.h"

// Keeps a cube's edges sharp and a coarse ball smooth.
static const float MODEL_CREASE_DEGREES = 80;

static const Asset *find_model(SceneReader *reader, const DocNode *object, const char *path) {
  Document *doc = reader->doc;
  const DocNode *node = doc_get(doc, object, "model");
  ModelRequest request = {
      reader_file(reader, reader_keep(reader, text_format("%s/model", path)),
                  doc_text(doc, node, "model", "")),
      reader->loaded->scene.encoding,
      doc_number_in(FIELD(doc, object, "crease"), (Range){0, 180}, MODEL_CREASE_DEGREES),
      reader->options->modelview->weighting};
  bool nff = is_nff_file(request.path);
  if (!nff && !is_model_file(request.path))
    doc_fail(
        doc, node,
        "'%s' is not a kind of model that can be read. Use OBJ, PLY, STL, OFF, glTF, GLB or NFF.",
        path_name(request.path));
  if (doc->failed)
    return NULL;
  const char *key =
      reader_keep(reader, text_format("model %d %a %d %s", request.encoding, request.crease_degrees,
                                      request.weighting, request.path));
  Asset *asset = cache_find(reader->cache, key);
  if (!asset) {
    Problem problem;
    asset = asset_create(text_copy(key));
    if (!(nff ? nff_load(asset, request.path, &problem) : model_load(asset, request, &problem))) {
      asset_release(asset);
      doc_fail(doc, node, "%s", problem.text);
      if (is_made_up(reader->source)) // there is no scene file to point at
        *doc->problem = problem;
      return NULL;
    }
    cache_add(reader->cache, asset);
  }
  reader_use(reader, asset);
  return asset;
}

// `move:` shifts a model's vertices without touching its file.
static const PwMesh *with_moves(SceneReader *reader, const PwMesh *mesh, const DocNode *moves) {
  Document *doc = reader->doc;
  PwMesh *copy = NULL;
  for (int i = 0; i < doc_count(moves); i++) {
    const DocNode *move = doc_mapping(doc, doc_item(doc, moves, i), "a move", KEYS("from", "to"));
    PwVec3 from = doc_vec3(FIELD(doc, move, "from"), pw_grey(0));
    PwVec3 to = doc_vec3(FIELD(doc, move, "to"), from);
    for (uint32_t vertex = 0; !doc->failed && vertex < mesh->vertex_count; vertex++) {
      if (!pw_is_zero(pw_sub(mesh->positions[vertex], from)))
        continue;
      if (!copy)
        require_memory(pw_mesh_copy(copy = asset_add_mesh(reader->own), mesh));
      copy->positions[vertex] = to;
    }
  }
  require_memory(!copy || !copy->normals_derived || pw_derive_normals(copy, copy->crease_degrees));
  return copy ? copy : mesh;
}

static PwBox model_bounds(const Asset *model) {
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < model->parts.count; i++) {
    const ModelPart *part = &model->parts.items[i];
    for (uint32_t k = 0; k < part->mesh->vertex_count; k++)
      box = pw_box_with(box, pw_transform_point(&part->model_from_part, part->mesh->positions[k]));
  }
  return box;
}

// A float has seven digits, so a small model far from the origin has few places for its vertices.
// One that is opened alone is fitted if it could not be shown otherwise.
static PwBox box_to_fit(SceneReader *reader, const DocNode *object, const Asset *model) {
  const float least_size_for_its_distance = 1e-4F;
  Document *doc = reader->doc;
  bool fit = doc_flag(FIELD(doc, object, "fit"), false);
  if (!fit && !reader->source->bare_model)
    return pw_box_empty();
  PwBox box = model_bounds(model);
  float size = pw_component(pw_box_size(box), pw_longest_axis(pw_box_size(box)));
  float distance = pw_length(pw_box_centre(box));
  bool coarse = size > 0 && size < least_size_for_its_distance * distance;
  bool extreme = size > LARGEST_COORDINATE || distance > LARGEST_COORDINATE ||
                 (size > 0 && size < 1 / LARGEST_COORDINATE);
  if (coarse || (extreme && !fit))
    text_list_add(
        &reader->loaded->warnings,
        text_format("%s: it is %g across and %g from the origin%s.%s", model->files.items[0].path,
                    size, distance, fit ? "" : ", so it is shown as if with 'fit: true'",
                    coarse ? " So far out, its vertices are rounded coarsely. Export it nearer the "
                             "origin."
                           : ""));
  return fit || coarse || extreme ? box : pw_box_empty();
}

static bool is_identity(PwMat4 matrix) {
  for (int i = 0; i < 16; i++)
    if (matrix.m[i / 4][i % 4] != (float)(i / 4 == i % 4))
      return false;
  return true;
}

// `fit` is the model's box if it is to be centred and scaled, and otherwise empty.
static void place_part(SceneReader *reader, const ModelPart *part, PwBox fit, PwNode *node) {
  PwTransform *transforms = READER_ARRAY(reader, PwTransform, 3);
  node->transforms = transforms;
  if (!is_identity(part->model_from_part))
    transforms[node->transform_count++] =
        (PwTransform){.type = PW_MATRIX, .matrix = part->model_from_part};
  if (pw_box_is_empty(fit))
    return;
  PwVec3 size = pw_box_size(fit);
  float longest = pw_component(size, pw_longest_axis(size));
  transforms[node->transform_count++] =
      (PwTransform){.type = PW_TRANSLATE, .vector = pw_negate(pw_box_centre(fit))};
  transforms[node->transform_count++] =
      (PwTransform){.type = PW_SCALE, .vector = pw_grey(longest > 0 ? 2 / longest : 1)};
}

// The parts become children of the object, unless there is just one that needs no placing.
void add_model(SceneReader *reader, const DocNode *object, PwNode node, NodeOrigin origin) {
  Document *doc = reader->doc;
  const Asset *model = find_model(reader, object, origin.path);
  const DocNode *moves = doc_list(FIELD(doc, object, "move"));
  if (!model)
    return;
  PwBox fit = box_to_fit(reader, object, model);
  bool alone = model->parts.count == 1 && pw_box_is_empty(fit) &&
               is_identity(model->parts.items[0].model_from_part);
  node.name =
      node.name
          ? node.name
          : reader_keep(reader, text_copy(path_name(doc_text(FIELD(doc, object, "model"), ""))));
  origin.from_model = true;
  if (!alone)
    add_node(reader, object, node, origin);

  int first_material = (int)reader->loaded->materials.count;
  bool overridden = doc_get(doc, object, "material") != NULL;
  for (size_t i = 0; !overridden && i < model->materials.count; i++)
    add_material(reader,
                 model->materials.items[i].name ? model->materials.items[i] : default_material(),
                 NULL);
  for (size_t i = 0; !doc->failed && i < model->parts.count; i++) {
    const ModelPart *part = &model->parts.items[i];
    PwNode child =
        alone ? node : (PwNode){.name = *part->name ? part->name : "part", .parent = origin.owner};
    if (!alone)
      place_part(reader, part, fit, &child);
    child.mesh = part->shape == PW_SHAPE_NONE ? with_moves(reader, part->mesh, moves) : part->mesh;
    child.shape = part->shape;
    child.form = part->form;
    child.material =
        overridden || part->material < 0 ? node.material : first_material + part->material;
    add_node(reader, object, child, origin);
  }
}
