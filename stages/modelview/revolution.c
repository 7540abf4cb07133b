// A surface of revolution. Each point (r, y) of a profile sweeps a circle about
// the y axis, and takes the profile's own normal round with it.
#include "modelview/modelling.h"
#include "modelview/modelling_steps.h"

PwMeshPoint pw_revolve(const PwRevolution *revolution, PwSite site,
                       PwListener *listener) {
  const PwVec3 *span = pw_span(&revolution->profile, site.part);
  int degree = revolution->profile.degree;
  PwCurvePoint on =
      pw_de_casteljau(span, degree, site.v, degree > 1 ? listener : NULL);
  // Where control points coincide the tangent vanishes, so look a little way
  // in.
  if (pw_is_zero(on.tangent))
    on.tangent =
        pw_de_casteljau(span, degree,
                        site.v < 0.5F ? site.v + 0.01F : site.v - 0.01F, NULL)
            .tangent;
  PwVec3 outwards = pw_normalize((PwVec3){on.tangent.y, -on.tangent.x, 0});

  // A whole turn is no turn, exactly, so that the seam closes.
  float degrees = site.u * revolution->degrees;
  float c = (float)cos(pw_radians(fmodf(degrees, 360)));
  float s = (float)sin(pw_radians(fmodf(degrees, 360)));
  PwVec3 position = {on.position.x * c, on.position.y, -on.position.x * s};
  PwVec3 normal = {outwards.x * c, outwards.y, -outwards.x * s};
  PW_STEP(listener, pw_step_revolve, PW_NAMED("on_profile", on.position),
          PW_VAR(outwards), PW_VAR(degrees), PW_VAR(position), PW_VAR(normal),
          PW_VAR(degree),
          PW_LIST("controls", revolution->profile.points,
                  revolution->profile.spans * degree + 1));
  return (PwMeshPoint){position, normal};
}

// Spans share no vertices, so a corner of the profile becomes a sharp rim.
bool pw_revolution_create(PwGenerated *out, const PwRevolution *revolution) {
  const PwSpline *profile = &revolution->profile;
  uint32_t width = (uint32_t)revolution->segments + 1;
  int rings = profile->spans * (profile->steps + 1);
  uint32_t vertices = (uint32_t)rings * width;
  if (!pw_generated_create(out,
                           (PwMeshLayout){vertices, 2 * vertices, 6 * vertices,
                                          .normals = true, .uvs = true}))
    return false;
  for (int ring = 0; ring < rings; ring++)
    for (int i = 0; i <= revolution->segments; i++) {
      PwSite site = {
          ring / (profile->steps + 1), (float)i / (float)revolution->segments,
          (float)(ring % (profile->steps + 1)) / (float)profile->steps};
      PwVec2 uv = {site.u, ((float)site.part + site.v) / (float)profile->spans};
      uint32_t last =
          pw_generated_add(out, site, pw_revolve(revolution, site, NULL), uv);
      if (i > 0 && site.v > 0)
        pw_generated_add_quad(
            out,
            (const uint32_t[]){last - width - 1, last - width, last, last - 1});
    }
  return true;
}
