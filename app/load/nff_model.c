// An NFF file's objects as the parts of a model, in file order.
#include "load/limits.h"
#include "load/nff.h"
#include "modelview/modelview.h"

enum { FEWEST_SEGMENTS = 8 };

typedef struct {
  const Nff *nff;
  Asset *asset;
  // By whether it is a cylinder, whether it is inside out, and its segments.
  const PwMesh *shared[2][2][PW_DEFAULT_SEGMENTS + 1];
} Builder;

static PwMaterial material_of(NffFill fill) {
  PwVec3 diffuse = pw_scale(fill.color, fill.diffuse);
  return (PwMaterial){.name = "fill",
                      .ambient = diffuse,
                      .diffuse = diffuse,
                      .specular = pw_grey(fill.specular),
                      .shininess = fminf(fill.shininess, 1e6F),
                      .reflect = fminf(fill.specular, 1),
                      .transmit = fill.transmit,
                      .ior = fill.transmit > 0 ? fill.ior : 1};
}

static void add_part(Builder *builder, const char *name, ModelPart part) {
  char *own = text_copy(name);
  LIST_ADD(builder->asset->names, own);
  part.name = own;
  LIST_ADD(builder->asset->parts, part);
}

// These files have thousands of tiny shapes. Each gets just enough segments to stray from its true
// outline by about half a pixel in the file's own view, if there are few enough to afford that.
static int segments_for(const Nff *nff, PwVec3 centre, float radius) {
  const NffView *view = &nff->view;
  float wanted = PW_DEFAULT_SEGMENTS;
  if (view->resolution.height > 0) {
    float pixels = radius / fmaxf(pw_length(pw_sub(centre, view->from)), radius) *
                   (float)view->resolution.height / (float)pw_radians(view->angle);
    wanted = (float)PW_PI * sqrtf(pixels);
  }
  wanted = fminf(wanted, sqrtf(MOST_GENERATED_FACES / (float)nff->objects.count));
  return 4 * (int)ceilf(pw_clamp(wanted, FEWEST_SEGMENTS, PW_DEFAULT_SEGMENTS) / 4);
}

static const PwMesh *mesh_of_form(Builder *builder, const PwForm *form, int segments) {
  const PwMesh **shared =
      &builder->shared[form->type == PW_FORM_CYLINDER][form->inside_out][segments];
  if (form->type != PW_FORM_CONE && *shared)
    return *shared;
  PwMesh *mesh = asset_add_mesh(builder->asset);
  require_memory(pw_form_create(mesh, form, segments));
  if (form->type != PW_FORM_CONE)
    *shared = mesh;
  return mesh;
}

static PwMat4 matrix_of_columns(PwVec3 x, PwVec3 y, PwVec3 z, PwVec3 origin) {
  return (PwMat4){{{x.x, y.x, z.x, origin.x},
                   {x.y, y.y, z.y, origin.y},
                   {x.z, y.z, z.z, origin.z},
                   {0, 0, 0, 1}}};
}

static void add_sphere(Builder *builder, const NffObject *object) {
  float radius = fabsf(object->radii[0]);
  PwForm form = {.type = PW_FORM_SPHERE, .inside_out = object->radii[0] < 0};
  add_part(builder, "sphere",
           (ModelPart){.mesh = mesh_of_form(builder, &form,
                                            segments_for(builder->nff, object->ends[0], radius)),
                       .material = object->fill,
                       .model_from_part = pw_multiply(pw_translation(object->ends[0]),
                                                      pw_scaling(pw_grey(radius))),
                       .shape = PW_SHAPE_SPHERE,
                       .form = form.inside_out ? form : (PwForm){0}});
}

// The wider end becomes the base.
static void add_cone(Builder *builder, const NffObject *object) {
  int base = fabsf(object->radii[1]) > fabsf(object->radii[0]);
  float radius = fabsf(object->radii[base]);
  float top = fabsf(object->radii[!base]) / radius;
  PwForm form = {.type = top == 1 ? PW_FORM_CYLINDER : PW_FORM_CONE,
                 .open = true,
                 .inside_out = object->radii[0] < 0 || object->radii[1] < 0,
                 .top = top == 1 ? 0 : top};
  PwVec3 y = pw_scale(pw_sub(object->ends[!base], object->ends[base]), 0.5F);
  PwVec3 x = pw_scale(pw_perpendicular(pw_normalize(y)), radius);
  PwVec3 centre = pw_add(object->ends[base], y);
  add_part(
      builder, pw_form_names[form.type],
      (ModelPart){.mesh = mesh_of_form(builder, &form, segments_for(builder->nff, centre, radius)),
                  .material = object->fill,
                  .model_from_part = matrix_of_columns(x, y, pw_cross(x, pw_normalize(y)), centre),
                  .shape = top == 1 ? PW_SHAPE_CYLINDER : PW_SHAPE_CONE,
                  .form = form});
}

// Polygons in a row with one fill make one mesh. Returns how many it took.
static size_t add_polygons(Builder *builder, const NffObject *first, size_t most) {
  uint32_t count = 0;
  uint32_t corners = 0;
  for (; count < most && first[count].type == NFF_POLYGON && first[count].fill == first->fill;
       count++)
    corners += (uint32_t)first[count].vertex_count;
  PwMesh *mesh = asset_add_mesh(builder->asset);
  require_memory(pw_mesh_create(mesh, (PwMeshLayout){corners, count, corners, .normals = true}));
  const NffVertex *vertices = &builder->nff->vertices.items[first->first_vertex];
  for (uint32_t i = 0; i < corners; i++) {
    mesh->positions[i] = vertices[i].position;
    mesh->corners[i] = i;
  }
  for (uint32_t face = 0; face < count; face++) {
    mesh->face_starts[face + 1] = mesh->face_starts[face] + (uint32_t)first[face].vertex_count;
    PwVec3 flat = pw_mesh_area_normal(mesh, face);
    for (uint32_t i = mesh->face_starts[face]; i < mesh->face_starts[face + 1]; i++) {
      // The order of the corners says which side is the front, so a normal must be on that side.
      PwVec3 normal = pw_normalize(pw_is_zero(vertices[i].normal) ? flat : vertices[i].normal);
      mesh->normals[i] = pw_dot(normal, flat) < 0 ? pw_negate(normal) : normal;
    }
  }
  add_part(builder, "polygons",
           (ModelPart){.mesh = mesh, .material = first->fill, .model_from_part = pw_identity()});
  return count;
}

static bool add_objects(Builder *builder, const char *path, Problem *problem) {
  const Nff *nff = builder->nff;
  if (nff->objects.count == 0)
    return FAIL(problem, IN_FILE(path), "it holds nothing to draw. Add an s, c, p or pp entry.");
  for (size_t i = 0; i < nff->objects.count;) {
    const NffObject *object = &nff->objects.items[i];
    if (builder->asset->parts.count + 1 >= MOST_OBJECTS)
      return FAIL(problem, IN_FILE(path), "it has %d objects or more. Use fewer.", MOST_OBJECTS);
    if (object->type == NFF_POLYGON) {
      i += add_polygons(builder, object, nff->objects.count - i);
    } else {
      (object->type == NFF_SPHERE ? add_sphere : add_cone)(builder, object);
      i++;
    }
  }
  return true;
}

bool nff_add_to_asset(Asset *asset, const Nff *nff, const char *path, Problem *problem) {
  for (size_t i = 0; i < nff->fills.count; i++)
    LIST_ADD(asset->materials, material_of(nff->fills.items[i]));
  asset_warn_of_comma(asset, (Place){path, nff->comma_line});
  return add_objects(&(Builder){.nff = nff, .asset = asset}, path, problem);
}

bool nff_load(Asset *asset, const char *path, Problem *problem) {
  Nff nff;
  source_files_add(&asset->files, path, file_stamp(path));
  bool ok = nff_read(path, &nff, problem) && nff_add_to_asset(asset, &nff, path, problem);

  nff_destroy(&nff);
  return ok;
}
