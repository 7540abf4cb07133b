// Cook and Torrance's constants for a material that gives only Phong's, chosen
// so that head on the two highlights are equally wide and equally bright.
//
// For a facet tilted by a small angle a, Phong's lobe is cos(2a)^n, or about
// exp(-2n a²), and D falls as exp(-a²/m²). Its peak is 1 / 4m².
#include "shading/shading.h"

PwFacets pw_facets_of(const PwMaterial *material) {
  float m = material->roughness > 0 ? material->roughness
                                    : 1 / sqrtf(2 * material->shininess + 1);
  PwVec3 f0 =
      material->has_f0 ? material->f0 : pw_scale(material->specular, 4 * m * m);
  const float most = 0.999F; // 1 would need an infinite refractive index
  return (PwFacets){
      m, {pw_min(f0.x, most), pw_min(f0.y, most), pw_min(f0.z, most)}};
}
