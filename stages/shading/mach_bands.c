// Mach bands. The eye sharpens edges, so it sees a light stripe where intensity
// bends downwards and a dark one where it bends upwards, though neither is
// there. Flat shading jumps in value and Gouraud's in slope: both show as
// spikes in the second difference along a scan line.
#include "shading/model_steps.h"
#include "shading/shading.h"

float pw_scan_intensity(const PwScanLine *line, int x) {
  return pw_intensity(
      pw_add(line->ambient[x], pw_add(line->diffuse[x], line->specular[x])));
}

static bool is_lit(const PwScanLine *line, int x) {
  return x >= 0 && x < line->width && !pw_is_zero(line->normals[x]);
}

PwDifferences pw_scan_differences(const PwScanLine *line, int x,
                                  PwListener *listener) {
  if (!is_lit(line, x - 1) || !is_lit(line, x) || !is_lit(line, x + 1))
    return (PwDifferences){0};
  float left = pw_scan_intensity(line, x - 1);
  float here = pw_scan_intensity(line, x);
  float right = pw_scan_intensity(line, x + 1);
  float first = right - here;
  float second = first - (here - left);
  PW_STEP(listener, pw_step_mach_bands, PW_VAR(left), PW_VAR(here),
          PW_VAR(right), PW_VAR(first), PW_VAR(second),
          PW_LIST("row_normals", line->normals, line->width),
          PW_LIST("row_ambient", line->ambient, line->width),
          PW_LIST("row_diffuse", line->diffuse, line->width),
          PW_LIST("row_specular", line->specular, line->width));
  return (PwDifferences){true, first, second};
}
