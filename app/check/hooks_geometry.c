// Hooks for modelview, projection and clipping. Each gives its inputs and takes its outputs in the
// order of its exercise's fields, and keeps a wrong answer from harming the stage.
#include "check/stand_in.h"

static PwMat4 ask_for_matrix(Exchange *exchange, PwListener *listener) {
  PwMat4 matrix;
  exchange_ask(exchange, listener);
  PW_TAKE(&exchange->call, matrix);
  exchange_end(exchange);
  return matrix;
}

static PwMat4 rotation(PwVec3 axis, float degrees) {
  Exchange exchange;
  PwCall *call = exchange_begin(&exchange);
  pw_give_vec3(call, axis);
  pw_give(call, degrees);
  return ask_for_matrix(&exchange, NULL);
}

static PwMat4 look_at(PwVec3 eye, PwVec3 target, PwVec3 up, PwListener *listener) {
  Exchange exchange;
  const PwVec3 inputs[] = {eye, target, up};
  PW_GIVE(exchange_begin(&exchange), inputs);
  return ask_for_matrix(&exchange, listener);
}

static PwMat4 normal_matrix(PwMat4 modelview, PwListener *listener) {
  Exchange exchange;
  PW_GIVE(exchange_begin(&exchange), modelview);
  return ask_for_matrix(&exchange, listener);
}

static PwMat4 model_matrix(PwMat4 parent, const PwMat4 *transforms, int count) {
  Exchange exchange;
  PwCall *call = exchange_begin(&exchange);
  PW_GIVE(call, parent);
  pw_give(call, count);
  pw_give_floats(call, transforms, (size_t)count * sizeof *transforms);
  return ask_for_matrix(&exchange, NULL);
}

static PwMat4 perspective(float fov_degrees, float aspect, float near, float far,
                          PwListener *listener) {
  Exchange exchange;
  const float inputs[] = {fov_degrees, aspect, near, far};
  PW_GIVE(exchange_begin(&exchange), inputs);
  return ask_for_matrix(&exchange, listener);
}

static PwMat4 of_volume(PwViewVolume volume, PwListener *listener) {
  Exchange exchange;
  PW_GIVE(exchange_begin(&exchange), volume);
  return ask_for_matrix(&exchange, listener);
}

static PwMat4 frustum(float fov_degrees, float aspect, float near, float far,
                      PwListener *listener) {
  return of_volume(pw_view_volume(fov_degrees, aspect, near, far, listener), listener);
}

static PwOutcode outcode(PwVec4 position_clip, PwListener *listener) {
  Exchange exchange;
  PW_GIVE(exchange_begin(&exchange), position_clip);
  exchange_ask(&exchange, listener);
  PwOutcode code = (PwOutcode)pw_take_int(&exchange.call) & ((1U << PW_PLANE_COUNT) - 1);
  exchange_end(&exchange);
  return code;
}

static PwCall *begin_with_polygon(Exchange *exchange, const PwVertex *polygon, int count) {
  _Static_assert(sizeof(PwVertex) == VERTEX_WIDTH * sizeof(float), "a vertex field is a PwVertex");
  PwCall *call = exchange_begin(exchange);
  pw_give(call, count);
  pw_give_floats(call, polygon, (size_t)count * sizeof *polygon);
  return call;
}

static double facing(const PwVertex *polygon, int count) {
  Exchange exchange;
  PwCall *call = begin_with_polygon(&exchange, polygon, count);
  exchange_ask(&exchange, NULL);
  double sign = pw_take(call);
  exchange_end(&exchange);
  return sign;
}

static bool clip_line(PwVertex *start, PwVertex *end, PwListener *listener) {
  Exchange exchange;
  PwCall *call = exchange_begin(&exchange);
  PW_GIVE(call, *start);
  PW_GIVE(call, *end);
  exchange_ask(&exchange, listener);
  bool survives = pw_take(call) != 0;
  PW_TAKE(call, *start);
  PW_TAKE(call, *end);
  exchange_end(&exchange);
  return survives;
}

static int clip_to_plane(const PwVertex *in, int count, PwPlane plane, PwVertex *out,
                         PwListener *listener) {
  Exchange exchange;
  PwCall *call = begin_with_polygon(&exchange, in, count);
  pw_give(call, plane);
  exchange_ask(&exchange, listener);
  int written = pw_min_int(pw_max_int(pw_take_int(call), 0), count + count / 2);
  pw_take_floats(call, out, (size_t)written * sizeof *out);
  exchange_end(&exchange);
  return written;
}

INSTALLER(rotation, modelview.rotation)
INSTALLER(look_at, modelview.look_at)
INSTALLER(normal_matrix, modelview.normal_matrix)
INSTALLER(model_matrix, modelview.model_matrix)
INSTALLER(perspective, projection.perspective)
INSTALLER(frustum, projection.perspective)
INSTALLER(of_volume, projection.orthographic)
INSTALLER(outcode, clipping.outcode)
INSTALLER(facing, clipping.facing)
INSTALLER(clip_line, clipping.clip_line)
INSTALLER(clip_to_plane, clipping.clip_to_plane)

const Hook geometry_hooks[] = {
    {"pw_rotation", install_rotation},
    {"pw_look_at", install_look_at},
    {"pw_normal_matrix", install_normal_matrix},
    {"pw_model_matrix", install_model_matrix},
    {"pw_perspective", install_perspective},
    {"pw_frustum", install_frustum},
    {"pw_orthographic", install_of_volume},
    {"pw_outcode", install_outcode},
    {"pw_facing", install_facing},
    {"pw_cohen_sutherland", install_clip_line},
    {"pw_sutherland_hodgman", install_clip_to_plane},
    {NULL, NULL},
};
