// Building up a generated mesh, and making any of its vertices again.
#include "common/array.h"
#include "modelview/modelling.h"

bool pw_generated_create(PwGenerated *out, PwMeshLayout room) {
  out->sites = PW_ARRAY(PwSite, room.vertices);
  if (!out->sites || !pw_mesh_create(&out->mesh, room)) {
    free(out->sites);
    out->sites = NULL;
    return false;
  }
  out->mesh.vertex_count = out->mesh.face_count = 0;
  return true;
}

uint32_t pw_generated_add(PwGenerated *out, PwSite site, PwMeshPoint point,
                          PwVec2 uv) {
  uint32_t vertex = out->mesh.vertex_count++;
  out->sites[vertex] = site;
  out->mesh.positions[vertex] = point.position;
  out->mesh.uvs[vertex] = uv;
  if (out->mesh.normals)
    out->mesh.normals[vertex] = point.normal;
  return vertex;
}

void pw_generated_add_quad(PwGenerated *out, const uint32_t corners[4]) {
  const PwVec3 *positions = out->mesh.positions;
  for (int half = 0; half < 2; half++) {
    const uint32_t triangle[3] = {corners[0], corners[half + 1],
                                  corners[half + 2]};
    bool collapsed = false;
    for (int i = 0; i < 3; i++)
      collapsed |= pw_is_zero(
          pw_sub(positions[triangle[i]], positions[triangle[(i + 1) % 3]]));
    if (!collapsed)
      pw_mesh_add_face(&out->mesh, triangle, 3);
  }
}

static PwMeshPoint source_point(const PwRecipe *recipe, uint32_t vertex,
                                PwListener *listener) {
  if (recipe->source == PW_SOURCE_MESH)
    return pw_mesh_point(recipe->undeformed, vertex);
  PwSite site = recipe->sites[vertex];
  if (recipe->source == PW_SOURCE_REVOLUTION)
    return pw_revolve(&recipe->revolution, site, listener);
  if (recipe->source == PW_SOURCE_PATCHES)
    return pw_patch_point(&recipe->patches.items[site.part],
                          (PwVec2){site.u, site.v}, listener);
  PwCurvePoint point = pw_de_casteljau(pw_span(&recipe->curve, site.part),
                                       recipe->curve.degree, site.u, listener);
  return (PwMeshPoint){.position = point.position};
}

PwMeshPoint pw_remake_vertex(const PwRecipe *recipe, uint32_t vertex,
                             PwListener *listener) {
  PwMeshPoint point = source_point(recipe, vertex, listener);
  for (int i = 0; i < recipe->deformation_count; i++)
    point = pw_deform(&recipe->deformations[i], point, listener);
  return point;
}
