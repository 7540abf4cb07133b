// Warnock's area subdivision. Look at a square of the image. If what it shows
// is obvious, paint it; if not, cut it into four and look at each. The work
// goes where the edges are.
#include "rasterization/visibility_steps.h"

typedef enum { DISJOINT, CROSSES, SURROUNDS } Relation;

// Only the pixel centres count, so it is enough to try the four outermost.
static Relation relation_to(const PwPolygons *set, uint32_t polygon,
                            PwRect area) {
  if (pw_rect_is_empty(pw_rect_overlap(pw_polygon_bounds(set, polygon), area)))
    return DISJOINT;
  unsigned any = 0;
  unsigned all = ~0U;
  for (int corner = 0; corner < 4; corner++) {
    PwPixel pixel = {corner & 1 ? area.right - 1 : area.left,
                     corner & 2 ? area.bottom - 1 : area.top};
    unsigned outside = pw_edges_outside(pw_triangle_of(set, polygon)->corners,
                                        pw_centre_subpixel(pixel));
    any |= outside;
    all &= outside;
  }
  if (all != 0)
    return DISJOINT;
  return any == 0 ? SURROUNDS : CROSSES;
}

static PwRegionResult decide(const PwPolygons *set, PwRect area,
                             PwPolygonList touching, bool surrounded) {
  if (touching.count <= 1)
    return (PwRegionResult){
        touching.count == 0 ? PW_REGION_EMPTY : PW_REGION_ONE_POLYGON,
        touching.count, touching.count == 0 ? 0 : touching.polygons[0]};

  int32_t nearest =
      surrounded ? pw_nearest_throughout(set, touching, area) : PW_NO_POLYGON;
  if (nearest == PW_NO_POLYGON ||
      relation_to(set, (uint32_t)nearest, area) != SURROUNDS)
    return (PwRegionResult){PW_REGION_DIVIDED, touching.count, 0};
  bool one_pixel = area.right - area.left == 1 && area.bottom - area.top == 1;
  return (PwRegionResult){one_pixel ? PW_REGION_ONE_PIXEL
                                    : PW_REGION_SURROUNDED,
                          touching.count, (uint32_t)nearest};
}

PwRegionResult pw_warnock_judge(const PwWarnock *tree, uint32_t region,
                                uint32_t *touching, PwListener *listener) {
  const PwPolygons *set = tree->set;
  PwRegion own = tree->regions[region];
  PW_STEP(listener, pw_step_region, PW_NAMED("area", pw_rect_numbers(own.area)),
          PW_NAMED("count", own.count),
          PW_LIST("divided", pw_list_divisions(tree, region).areas,
                  pw_list_divisions(tree, region).count));

  uint32_t count = 0;
  bool surrounded = false;
  for (uint32_t i = 0; i < own.count; i++) {
    uint32_t polygon = tree->candidates[own.first + i];
    Relation relation = relation_to(set, polygon, own.area);
    if (relation != DISJOINT)
      touching[count++] = polygon;
    surrounded = surrounded || relation == SURROUNDS;
    PW_STEP(listener, pw_step_region_polygon,
            PW_POLYGON_VALUES("polygon", set, polygon),
            PW_NAMED("touches", (bool)(relation != DISJOINT)),
            PW_NAMED("surrounds", (bool)(relation == SURROUNDS)),
            PW_NAMED("owner", pw_triangle_of(set, polygon)->sample.primitive),
            PW_NAMED("index", i));
  }

  PwRegionResult result =
      decide(set, own.area, (PwPolygonList){touching, count}, surrounded);
  PW_STEP(listener, pw_step_region_verdict,
          PW_NAMED("area", pw_rect_numbers(own.area)),
          PW_NAMED("verdict", (int)result.verdict), PW_VAR(count),
          PW_VAR(surrounded),
          PW_NAMED("winner", count > 0
                                 ? pw_polygon_name(set, result.winner).text
                                 : pw_text("none").text));
  return result;
}
