// Cuts each polygon down to one pixel's square, and measures what is left.
#include "common/array.h"
#include "rasterization/antialias_steps.h"

// Sutherland-Hodgman against one side. Working from the end that is inside
// makes two polygons agree exactly on an edge that they share.
static PwScreenOutline cut_to_side(const PwScreenOutline *in, int side) {
  PwScreenOutline out = {.count = 0};
  double distances[PW_MOST_POINTS] = {0};
  for (int i = 0; i < in->count; i++) {
    double place = side & 1 ? in->points[i].y : in->points[i].x;
    distances[i] = side & 2 ? 1 - place : place;
  }
  for (int i = 0; i < in->count; i++) {
    int next = (i + 1) % in->count;
    if (distances[i] >= 0 && out.count < PW_MOST_POINTS)
      out.points[out.count++] = in->points[i];
    if (distances[i] * distances[next] < 0 && out.count < PW_MOST_POINTS) {
      int inside = distances[i] > 0 ? i : next;
      int outside = i + next - inside;
      PwVec2 *crossing = &out.points[out.count++];
      *crossing =
          pw_mix2(in->points[inside], in->points[outside],
                  distances[inside] / (distances[inside] - distances[outside]));
      *(side & 1 ? &crossing->y : &crossing->x) = side & 2 ? 1 : 0;
    }
  }
  return out;
}

// The shoelace formula, and the mean of its triangles' centres by area.
static void measure(PwPart *part) {
  const PwVec2 *points = part->outline.points;
  double twice_area = 0;
  double x = 0;
  double y = 0;
  for (int i = 0; i < part->outline.count; i++) {
    PwVec2 p = points[i];
    PwVec2 q = points[(i + 1) % part->outline.count];
    double cross = (double)p.x * q.y - (double)p.y * q.x;
    twice_area += cross;
    x += cross * ((double)p.x + q.x);
    y += cross * ((double)p.y + q.y);
  }
  part->area = (float)fabs(twice_area / 2);
  part->centroid = (PwVec2){pw_clamp((float)(x / (3 * twice_area)), 0, 1),
                            pw_clamp((float)(y / (3 * twice_area)), 0, 1)};
}

static bool cut_to_pixel(const PwPixelWork *work, uint32_t polygon,
                         PwPart *part) {
  if (!pw_rect_contains(pw_polygon_bounds(work->set, polygon), work->pixel))
    return false;
  const PwPolygonPoint *points = pw_points_of(work->set, polygon);
  PwSample sample = pw_triangle_of(work->set, polygon)->sample;
  *part = (PwPart){.polygon = polygon,
                   .primitive = sample.primitive,
                   .outline.count = work->set->polygons[polygon].point_count};
  for (int i = 0; i < part->outline.count; i++)
    part->outline.points[i] =
        (PwVec2){points[i].screen.x - (float)work->pixel.x,
                 points[i].screen.y - (float)work->pixel.y};
  for (int side = 0; side < 4; side++)
    part->outline = cut_to_side(&part->outline, side);
  measure(part);
  if (part->area == 0)
    return false;
  PwSubpixel centroid = {(int32_t)lrintf(part->centroid.x * PW_SUBPIXELS),
                         (int32_t)lrintf(part->centroid.y * PW_SUBPIXELS)};
  part->depth = pw_polygon_sample(work->set, polygon,
                                  pw_subpixel_at(work->pixel, centroid))
                    .depth;
  part->opacity =
      1 -
      work->materials[work->geometry->faces[sample.face].material].transparency;
  return true;
}

static int nearest_first(const void *first, const void *second) {
  const PwPart *a = first;
  const PwPart *b = second;
  if (a->depth != b->depth)
    return a->depth < b->depth ? -1 : 1;
  return a->polygon < b->polygon ? -1 : 1;
}

void pw_gather_parts(PwPixelWork *work, PwPolygonList candidates,
                     PwListener *listener) {
  work->part_count = 0;
  for (uint32_t i = candidates.count; i-- > 0;) {
    if (!PW_RESERVE(work->parts, work->part_room, work->part_count + 1)) {
      work->out_of_memory = true;
      return;
    }
    work->part_count += cut_to_pixel(work, candidates.polygons[i],
                                     &work->parts[work->part_count]);
  }
  if (!work->in_order && work->part_count > 1)
    qsort(work->parts, (size_t)work->part_count, sizeof *work->parts,
          nearest_first);
  PW_STEP(listener, pw_step_pixel_square, PW_NAMED("count", work->part_count),
          PW_NAMED("in_order", work->in_order));
  for (const PwPart *part = work->parts;
       listener && part < work->parts + work->part_count; part++) {
    pw_about_primitive(listener, part->primitive);
    PW_STEP(listener, pw_step_part, PW_PART_VALUES(work, part),
            PW_NAMED("area", part->area), PW_NAMED("centroid", part->centroid),
            PW_NAMED("centroid_depth", part->depth),
            PW_NAMED("rank", (int)(part - work->parts)),
            PW_FIELDS("polygon_outline", pw_points_of(work->set, part->polygon),
                      screen, work->set->polygons[part->polygon].point_count));
  }
}
