// Modelview and projection on all threads. The arithmetic is the readable code's, bit for bit.
#include "pipeline/fast/bins.h"
#include "pipeline/fast/fast.h"

enum { AT_A_TIME = 2048 };

typedef struct {
  Task task;
  Frame *frame;
} FrameTask;

static int node_of_vertex(const Frame *frame, size_t vertex) {
  int low = 0;
  for (int high = frame->scene->node_count; high - low > 1;) {
    int middle = (low + high) / 2;
    *(frame->layout.nodes[middle].first.vertices <= vertex ? &low : &high) = middle;
  }
  return low;
}

static void move_vertices(const Task *task, size_t slot, size_t end) {
  const Frame *frame = ((const FrameTask *)task)->frame;
  const PwGeometry eye = frame->eye;
  for (int node = node_of_vertex(frame, slot); slot < end; node++) {
    const PwPlacement placement = frame->layout.nodes[node];
    const PwMesh *mesh = frame->scene->nodes[node].mesh;
    for (; slot < end && slot < frame->layout.nodes[node + 1].first.vertices; slot++) {
      size_t i = slot - placement.first.vertices;
      eye.position_eye[slot] = pw_transform_point(&placement.eye_from_object, mesh->positions[i]);
      eye.normal_eye[slot] =
          mesh->normals
              ? pw_normalize(pw_transform_direction(&placement.normal_matrix, mesh->normals[i]))
              : pw_grey(0);
      eye.uv[slot] = mesh->uvs ? mesh->uvs[i] : (PwVec2){0, 0};
      eye.color[slot] = mesh->colors ? mesh->colors[i] : pw_grey(1);
    }
  }
}

static void assemble_faces(const Task *task, size_t slot, size_t end) {
  const Frame *frame = ((const FrameTask *)task)->frame;
  const PwGeometry eye = frame->eye;
  for (int node = frame_node_of_face(frame, (uint32_t)slot); slot < end; node++) {
    const PwNode own = frame->scene->nodes[node];
    const PwGeometryCounts first = frame->layout.nodes[node].first;
    int32_t primitive = frame->layout.nodes[node].first_primitive;
    size_t stop = frame->layout.nodes[node + 1].first.faces < end
                      ? frame->layout.nodes[node + 1].first.faces
                      : end;
    if (slot == stop)
      continue;
    const uint32_t *starts = own.mesh->face_starts;
    const uint32_t *corners = own.mesh->corners;
    for (size_t k = starts[slot - first.faces], last = starts[stop - first.faces]; k < last; k++)
      eye.corners[first.corners + k] = first.vertices + corners[k];
    for (; slot < stop; slot++) {
      uint32_t face = (uint32_t)slot - first.faces;
      eye.faces[slot] =
          (PwFace){.first_corner = first.corners + starts[face],
                   .corner_count = (uint16_t)(starts[face + 1] - starts[face]),
                   .primitive = primitive + (own.shape == PW_SHAPE_NONE ? (int32_t)face : 0),
                   .material = own.material,
                   .source = (uint32_t)slot};
    }
  }
}

bool fast_modelview(Frame *frame) {
  PwGeometryCounts counts = frame->layout.nodes[frame->scene->node_count].first;
  pw_geometry_destroy(&frame->eye);
  frame->eye = (PwGeometry){.vertex_count = counts.vertices,
                            .position_eye = UNSET_ARRAY(PwVec3, counts.vertices),
                            .normal_eye = UNSET_ARRAY(PwVec3, counts.vertices),
                            .uv = UNSET_ARRAY(PwVec2, counts.vertices),
                            .color = UNSET_ARRAY(PwVec3, counts.vertices),
                            .face_count = counts.faces,
                            .corner_count = counts.corners,
                            .faces = UNSET_ARRAY(PwFace, counts.faces),
                            .corners = UNSET_ARRAY(uint32_t, counts.corners),
                            .spheres = NEW_ARRAY(PwSphere, counts.spheres),
                            .sphere_count = counts.spheres,
                            .shapes = NEW_ARRAY(PwExactShape, counts.shapes),
                            .shape_count = counts.shapes,
                            .owns = {.attributes = true, .faces = true}};
  pw_list_exact_shapes(frame->scene, &frame->layout, &frame->eye);
  return parallel_for(frame->crew, counts.vertices, AT_A_TIME,
                      &(FrameTask){{move_vertices}, frame}.task) &&
         parallel_for(frame->crew, counts.faces, AT_A_TIME,
                      &(FrameTask){{assemble_faces}, frame}.task);
}

// Outcodes and screen positions are found here, once for each vertex and not for each corner.
static void project_vertices(const Task *task, size_t first, size_t end) {
  const Frame *frame = ((const FrameTask *)task)->frame;
  const PwMat4 matrix = frame->clip_from_eye;
  const PwSize size = frame->scene->size;
  const PwVec3 *eye = frame->eye.position_eye;
  PwVec4 *clip = frame->clip.position_clip;
  PwScreenVertex *screen = frame->screen;
  uint8_t *outcodes = frame->outcodes;
  for (size_t i = first; i < end; i++) {
    PwVec4 p = clip[i] = pw_transform(&matrix, pw_point(eye[i]));
    outcodes[i] = (uint8_t)((p.z < -p.w) << PW_PLANE_NEAR | (p.z > p.w) << PW_PLANE_FAR |
                            (p.x < -p.w) << PW_PLANE_LEFT | (p.x > p.w) << PW_PLANE_RIGHT |
                            (p.y < -p.w) << PW_PLANE_BOTTOM | (p.y > p.w) << PW_PLANE_TOP);
    screen[i] = on_screen(p, size);
  }
}

bool fast_project(Frame *frame) {
  uint32_t count = frame->eye.vertex_count;
  fast_forget(frame);
  pw_geometry_destroy(&frame->clip);
  frame->clip = pw_geometry_borrow(&frame->eye);
  frame->clip.position_clip = UNSET_ARRAY(PwVec4, count);
  frame->clip.owns.position_clip = true;
  frame->screen = UNSET_ARRAY(PwScreenVertex, count);
  frame->outcodes = UNSET_ARRAY(uint8_t, count);
  return parallel_for(frame->crew, count, AT_A_TIME, &(FrameTask){{project_vertices}, frame}.task);
}
