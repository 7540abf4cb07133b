// A quadric's faces, by marching tetrahedra. The cube is cut into cells, and
// each cell into six tetrahedra. Where one has corners both inside and outside,
// the surface passes through it as a triangle or two.
#include "common/weld.h"
#include "modelview/modelview.h"

enum { MOST_CELLS = 64 };

typedef struct {
  const PwForm *form;
  int cells;
  PwMesh *mesh; // NULL while the triangles are only being counted
  uint32_t triangles;
} Marcher;

static bool is_inside(const Marcher *marcher, PwVec3 point) {
  return pw_quadric_value(&marcher->form->quadric, point) < 0;
}

// By halving. Every tetrahedron at an edge gets the very same point.
static PwVec3 surface_between(const Marcher *marcher, PwVec3 in, PwVec3 out) {
  for (int i = 0; i < 20; i++) {
    PwVec3 middle = pw_scale(pw_add(in, out), 0.5F);
    *(is_inside(marcher, middle) ? &in : &out) = middle;
  }
  return out;
}

static void add_triangle(Marcher *marcher, uint32_t side, PwVec3 a, PwVec3 b,
                         PwVec3 c, bool reversed) {
  if (pw_is_zero(pw_sub(a, b)) || pw_is_zero(pw_sub(b, c)) ||
      pw_is_zero(pw_sub(c, a)))
    return;
  uint32_t first = 3 * marcher->triangles++;
  PwMesh *mesh = marcher->mesh;
  if (!mesh)
    return;
  const PwVec3 corners[3] = {a, reversed ? c : b, reversed ? b : c};
  PwVec3 centre = pw_blend(a, b, c, pw_grey(1.0F / 3));
  float middle_u = pw_form_uv(marcher->form, side, centre).x;
  for (uint32_t i = 0; i < 3; i++) {
    PwVec3 p = corners[i];
    PwVec2 uv = pw_form_uv(marcher->form, side, p);
    if (side == PW_CURVED_SIDE) // mind the axis and the seam
      uv.x = p.x == 0 && p.z == 0 ? middle_u : uv.x - roundf(uv.x - middle_u);
    mesh->positions[first + i] = p;
    mesh->normals[first + i] =
        pw_normalize(pw_form_normal(marcher->form, side, p));
    mesh->uvs[first + i] = uv;
  }
  pw_mesh_add_face(mesh, (const uint32_t[]){first, first + 1, first + 2}, 3);
}

static bool is_left_handed(PwVec3 a, PwVec3 b, PwVec3 c, PwVec3 d) {
  return pw_dot(pw_cross(pw_sub(b, a), pw_sub(c, a)), pw_sub(d, a)) < 0;
}

static void add_curved(Marcher *marcher, const PwVec3 corners[4]) {
  PwVec3 p[4]; // those inside come first
  int inside = 0;
  for (int i = 0, last = 3; i < 4; i++)
    p[is_inside(marcher, corners[i]) ? inside++ : last--] = corners[i];
  if (inside == 0 || inside == 4)
    return;
  // The edges that it cuts, in order round it, by how many corners are inside.
  static const int edges[3][4][2] = {{{0, 1}, {0, 2}, {0, 3}},
                                     {{0, 2}, {0, 3}, {1, 3}, {1, 2}},
                                     {{0, 3}, {1, 3}, {2, 3}}};
  int count = inside == 2 ? 4 : 3;
  PwVec3 cuts[4];
  for (int i = 0; i < count; i++)
    cuts[i] = surface_between(marcher, p[edges[inside - 1][i][0]],
                              p[edges[inside - 1][i][1]]);
  for (int i = 2; i < count; i++)
    add_triangle(marcher, PW_CURVED_SIDE, cuts[0], cuts[i - 1], cuts[i],
                 is_left_handed(p[0], p[1], p[2], p[3]));
}

// Where a tetrahedron lies against a side of the cube, what is inside is a cap.
static void add_cap(Marcher *marcher, const PwVec3 p[3], uint32_t side) {
  PwVec3 normal = pw_flat_side(side).normal;
  if (pw_dot(p[0], normal) < 1 || pw_dot(p[1], normal) < 1 ||
      pw_dot(p[2], normal) < 1)
    return;
  PwVec3 kept[4];
  int count = 0;
  for (int i = 0; i < 3; i++) {
    PwVec3 next = p[(i + 1) % 3];
    bool inside = is_inside(marcher, p[i]);
    if (inside)
      kept[count++] = p[i];
    if (inside != is_inside(marcher, next))
      kept[count++] = inside ? surface_between(marcher, p[i], next)
                             : surface_between(marcher, next, p[i]);
  }
  for (int i = 2; i < count; i++)
    add_triangle(marcher, side, kept[0], kept[i - 1], kept[i],
                 is_left_handed(p[0], p[1], p[2], pw_add(p[0], normal)));
}

static PwVec3 grid_point(const Marcher *marcher, const int place[3]) {
  float half = (float)marcher->cells / 2;
  return (PwVec3){((float)place[0] - half) / half,
                  ((float)place[1] - half) / half,
                  ((float)place[2] - half) / half};
}

// Each tetrahedron is a way from its cell's low corner to the high one, along
// the three axes in some order.
static void march(Marcher *marcher) {
  static const int orders[6][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                   {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
  int n = marcher->cells;
  for (int i = 0; i < 6 * n * n * n; i++) {
    const int *order = orders[i % 6];
    int place[3] = {i / 6 % n, i / 6 / n % n, i / 6 / n / n};
    PwVec3 corners[4] = {grid_point(marcher, place)};
    for (int k = 0; k < 3; k++) {
      place[order[k]]++;
      corners[k + 1] = grid_point(marcher, place);
    }
    add_curved(marcher, corners);
    if (!marcher->form->open) {
      add_cap(marcher, corners, 2 * (uint32_t)order[2]);
      add_cap(marcher, corners + 1, 2 * (uint32_t)order[0] + 1);
    }
  }
}

bool pw_quadric_create(PwMesh *mesh, const PwForm *form, int segments) {
  // An even number of cells puts the seam between two of them.
  int cells = pw_min_int(2 * ((segments + 5) / 6), MOST_CELLS);
  Marcher counter = {form, cells, NULL, 0};
  march(&counter);
  uint32_t count = counter.triangles;
  if (!pw_mesh_create(mesh, (PwMeshLayout){3 * count, count, 3 * count,
                                           .normals = true, .uvs = true}))
    return false;
  mesh->face_count = 0;
  march(&(Marcher){form, cells, mesh, 0});
  return pw_weld(mesh);
}
