#include "app/load/fixtures.h"

#include "load/picture.h"
#include "support/check.h"
#include "support/frames.h"

ScratchPath scratch_write_bytes(const char *name, const void *data, size_t size) {
  ScratchPath path = scratch_path(name);
  Problem problem;
  assert_true(file_write(path.text, data, size, &problem));
  return path;
}

ScratchPath write_quadrants(const char *name) {
  uint8_t rgb[] = {255, 0, 0, 0, 255, 0, 0, 0, 255, 128, 128, 128};
  ScratchPath path = scratch_path(name);
  Problem problem;
  assert_true(picture_write_png(path.text, &(Picture){{2, 2}, rgb}, &problem));
  return path;
}

Frame *frame_of_model(const char *name, const char *keys) {
  char *scene = text_format(
      "camera: {eye: [0, 0, 0], target: [0, 0, -1]}\nobjects: [{model: %s, %s}]", name, keys);
  Frame *frame = frame_from_text(scene);
  free(scene);
  assert_true(frame_run(frame, STAGE_MODELVIEW));
  return frame;
}

PwVertex corner_of(const Frame *frame, uint32_t face, int corner) {
  assert_true(face < frame->eye.face_count);
  return pw_face_vertex(&frame->eye, &frame->eye.faces[face], corner);
}

const PwMaterial *material_of(const Frame *frame, uint32_t face) {
  assert_true(face < frame->eye.face_count);
  return &frame->scene->materials[frame->eye.faces[face].material];
}

PwText outline_of(const Frame *frame) {
  PwText outline = {""};
  for (uint32_t face = 0; face < frame->eye.face_count; face++) {
    assert_int_equal(frame->eye.faces[face].primitive, face);
    outline = pw_text("%s%s", outline.text, face > 0 ? ", " : "");
    for (int i = 0; i < frame->eye.faces[face].corner_count; i++)
      outline = pw_text("%s%s%g", outline.text, i > 0 ? " " : "",
                        corner_of(frame, face, i).position_eye.x);
  }
  return outline;
}
