// What happens to one face: cull it, try the outcodes, and only then cut. A
// verdict on its whole object makes the outcodes needless.
#include "clipping/clipping.h"
#include "clipping/steps.h"

static bool survives_culling(const PwClippingKit *kit, PwClipper *clipper,
                             PwListener *listener) {
  PwCull cull = kit->cull;
  double facing = kit->facing(clipper->vertices, clipper->count);
  clipper->back_facing = facing < 0;
  bool survives = cull == PW_CULL_NONE ||
                  (cull == PW_CULL_BACK && facing > 0) ||
                  (cull == PW_CULL_FRONT && facing < 0);
  PW_STEP(listener, pw_step_cull, PW_VAR(facing), PW_VAR(survives),
          PW_FIELDS("positions_clip", clipper->vertices, position_clip,
                    clipper->count),
          PW_FIELDS("positions_eye", clipper->vertices, position_eye,
                    clipper->count));
  return survives;
}

static bool cut_polygon(const PwClippingKit *kit, PwClipper *clipper,
                        PwOutcode crossed, PwListener *listener) {
  for (PwPlane plane = 0; plane < PW_PLANE_COUNT; plane++) {
    if (!(crossed & (1U << plane)))
      continue;
    PwVertex *in = clipper->vertices;
    PwVertex *out = clipper->spare;
    int count = kit->clip_to_plane(in, clipper->count, plane, out, listener);
    PW_STEP(listener, pw_step_clip_pass,
            PW_NAMED("plane", pw_plane_name(plane)),
            PW_FIELDS("input", in, position_clip, clipper->count),
            PW_FIELDS("output", out, position_clip, count));
    *clipper =
        (PwClipper){out, in, count, clipper->back_facing, clipper->bounds};
    if (count < 3)
      return false;
  }
  return true;
}

static PwClipFate decide(const PwClippingKit *kit, PwClipper *clipper,
                         PwListener *listener) {
  PwVertex *vertices = clipper->vertices;
  if (clipper->bounds == PW_BOUNDS_OUTSIDE)
    return PW_CLIP_OUTSIDE;
  if (clipper->count >= 3 && !survives_culling(kit, clipper, listener))
    return PW_CLIP_CULLED;
  if (clipper->bounds == PW_BOUNDS_INSIDE)
    return PW_CLIP_KEPT;

  PwOutcode any = 0;
  PwOutcode all = ~0U;
  for (int i = 0; i < clipper->count; i++) {
    pw_about_corner(listener, i);
    PwOutcode code = kit->outcode(vertices[i].position_clip, listener);
    any |= code;
    all &= code;
  }
  PW_STEP(listener, pw_step_trivial_test, PW_VAR(any), PW_VAR(all),
          PW_NAMED("survives", (bool)(all == 0)),
          PW_FIELDS("positions_clip", vertices, position_clip, clipper->count));
  if (all != 0)
    return PW_CLIP_OUTSIDE;
  if (any == 0)
    return PW_CLIP_KEPT;

  bool survives = clipper->count == 2
                      ? kit->clip_line(&vertices[0], &vertices[1], listener)
                      : cut_polygon(kit, clipper, any, listener);
  return survives ? PW_CLIP_CUT : PW_CLIP_OUTSIDE;
}

PwClipFate pw_clip_vertices(const PwClippingKit *kit, PwClipper *clipper,
                            PwListener *listener) {
  clipper->back_facing = false;
  PwClipFate fate = decide(kit, clipper, listener);
  if (fate == PW_CLIP_CULLED || fate == PW_CLIP_OUTSIDE)
    clipper->count = 0;
  return fate;
}
