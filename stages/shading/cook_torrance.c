// Cook and Torrance's highlight. The surface is a mass of tiny mirrors, and
// only those that face along H, halfway between light and eye, can be seen lit.
//
//   specular = light · D G F / (N·V)
//
// D is how many face that way, G the share of those that their neighbours do
// not hide, and F how well each reflects. The usual 1/π is in the light's
// colour, as it is for the diffuse term.
#include "shading/model_steps.h"
#include "shading/shading.h"

// Beckmann's. `roughness` is m, the facets' root-mean-square slope.
float pw_facet_distribution(float n_h, float roughness, PwListener *listener) {
  double cos2 = pw_clamp(n_h * n_h, 1e-6F, 1);
  double tan2 = (1 - cos2) / cos2;
  double m2 = (double)roughness * roughness;
  float d = (float)(exp(-tan2 / m2) / (4 * m2 * cos2 * cos2));
  PW_STEP(listener, pw_step_distribution, PW_VAR(n_h), PW_VAR(roughness),
          PW_VAR(d));
  return d;
}

// The facets are taken to be the sides of V-shaped grooves.
float pw_facet_geometry(float n_h, float n_v, float n_l, float v_h,
                        PwListener *listener) {
  float seen = 2 * n_h * n_v / v_h;
  float lit = 2 * n_h * n_l / v_h;
  float g = pw_min(pw_min(seen, lit), 1);
  PW_STEP(listener, pw_step_masking, PW_VAR(n_h), PW_VAR(n_v), PW_VAR(n_l),
          PW_VAR(v_h), PW_VAR(seen), PW_VAR(lit), PW_VAR(g));
  return g;
}

PwFacetTerms pw_cook_torrance(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye,
                              PwFacets facets, PwListener *listener) {
  PwVec3 halfway = pw_normalize(pw_add(to_light, to_eye));
  float n_l = pw_dot(normal, to_light);
  float n_v = pw_dot(normal, to_eye);
  float n_h = pw_dot(normal, halfway);
  float v_h = pw_dot(to_eye, halfway);
  if (n_l <= 0 || n_v <= 0 || v_h <= 0)
    return (PwFacetTerms){0};

  float d = pw_facet_distribution(n_h, facets.roughness, listener);
  float g = pw_facet_geometry(n_h, n_v, n_l, v_h, listener);
  PwVec3 f = pw_fresnel(v_h, facets.f0, listener);
  float amount = d * g / n_v;
  PW_STEP(listener, pw_step_cook_torrance, PW_VAR(normal), PW_VAR(to_light),
          PW_VAR(halfway), PW_NAMED("roughness", facets.roughness),
          PW_NAMED("f0", facets.f0), PW_VAR(d), PW_VAR(g), PW_VAR(f),
          PW_VAR(n_v), PW_VAR(amount));
  return (PwFacetTerms){d, g, f, amount};
}
