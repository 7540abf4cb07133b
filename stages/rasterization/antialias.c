// What every anti-aliasing method has in common: before it, the pixel's parts
// are gathered, and after it, each part that has a share becomes a fragment.
#include "common/array.h"
#include "rasterization/antialias_steps.h"

void pw_add_fragment(PwPixelWork *work, const PwPart *part, PwSubpixel offset,
                     float share) {
  if (!PW_RESERVE(work->fragments, work->fragment_room,
                  work->fragment_count + 1)) {
    work->out_of_memory = true;
    return;
  }
  PwSample sample = pw_polygon_sample(work->set, part->polygon,
                                      pw_subpixel_at(work->pixel, offset));
  work->fragments[work->fragment_count++] =
      (PwBlendFragment){sample, share, pw_offset_in_pixel(offset)};
}

// The pixel's centre, unless that would be off the edge of the polygon.
static PwSubpixel shading_point(const PwPixelWork *work, const PwPart *part) {
  if (pw_polygon_covers(work->set, part->polygon,
                        pw_centre_subpixel(work->pixel)))
    return pw_centre_subpixel((PwPixel){0, 0});
  return (PwSubpixel){(int32_t)lrintf(part->centroid.x * PW_SUBPIXELS),
                      (int32_t)lrintf(part->centroid.y * PW_SUBPIXELS)};
}

PwFragment pw_antialias_pixel(PwPixelWork *work, PwAntialias *method,
                              PwPixel pixel, PwPolygonList candidates,
                              PwListener *listener) {
  work->pixel = pixel;
  work->fragment_count = 0;
  pw_about_pixel(listener, pixel);
  pw_gather_parts(work, candidates, listener);
  PwFragment result = {pixel, {.primitive = PW_NO_PRIMITIVE, .depth = 1}, 0};
  if (work->part_count == 0)
    return result;
  method(work, listener);

  bool has_fragments = work->fragment_count > 0;
  float largest = 0;
  for (const PwPart *part = work->parts; part < work->parts + work->part_count;
       part++) {
    PwSubpixel offset = shading_point(work, part);
    if (part->share > 0 && !has_fragments)
      pw_add_fragment(work, part, offset, part->share);
    pw_about_primitive(listener, part->primitive);
    PW_STEP(listener, pw_step_share, PW_PART_VALUES(work, part),
            PW_NAMED("depth", part->depth), PW_NAMED("share", part->share),
            PW_NAMED("area", part->area),
            PW_NAMED("passed", (bool)(part->share > 0)),
            PW_NAMED("each_sample", has_fragments),
            PW_NAMED("at", pw_offset_in_pixel(offset)));
    result.cover += part->share;
    if (part->share > largest)
      result.sample = pw_polygon_sample(work->set, part->polygon,
                                        pw_subpixel_at(pixel, offset));
    largest = pw_max(largest, part->share);
  }
  result.sample.overdraw = work->part_count;
  return result;
}

bool pw_keep_pixel(PwSampleBuffer *samples, const PwFragment *fragment,
                   PwListener *listener) {
  pw_about_primitive(listener, fragment->sample.primitive);
  pw_sample_store(samples, pw_sample_index(samples, fragment->pixel),
                  fragment->sample);
  PW_STEP(listener, pw_step_pixel_done, PW_NAMED("covered", fragment->cover));
  return true;
}

void pw_pixel_work_destroy(PwPixelWork *work) {
  free(work->parts);
  free(work->fragments);
  *work = (PwPixelWork){0};
}
