// Hooks for rasterization, shading and texturing; see hooks_geometry.c.
#include "check/stand_in.h"

static double ask_for_number(Exchange *exchange, PwListener *listener) {
  exchange_ask(exchange, listener);
  double number = pw_take(&exchange->call);
  exchange_end(exchange);
  return number;
}

static int within(double number, int least, int most) {
  return (int)pw_clamp((float)number, (float)least, (float)most);
}

static PwScreenVertex to_screen(PwVec4 position_clip, PwSize image, PwListener *listener) {
  const int limit = 1 << 20; // so that no line is endless
  Exchange exchange;
  PwCall *call = exchange_begin(&exchange);
  PW_GIVE(call, position_clip);
  pw_give_pair(call, image.width, image.height);
  exchange_ask(&exchange, listener);
  PwScreenVertex vertex;
  vertex.x = within(pw_take(call), -limit, limit + PW_SUBPIXELS * image.width);
  vertex.y = within(pw_take(call), -limit, limit + PW_SUBPIXELS * image.height);
  vertex.depth = pw_take_float(call);
  vertex.inverse_w = pw_take_float(call);
  exchange_end(&exchange);
  return vertex;
}

// The corners go in pixels. What comes back is kept to the scissor and to the corners' own box,
// which is all that the pipeline expects a face to touch.
static void cover(const PwScreenVertex *corners, int count, PwRect scissor, PwCoverageSink *sink,
                  PwListener *listener) {
  Exchange exchange;
  PwCall *call = exchange_begin(&exchange);
  PwRect box = {0};
  for (int i = 0; i < count; i++) {
    PwVec2 position = pw_in_pixels(corners[i]);
    PW_GIVE(call, position);
    box = pw_rect_union(box, pw_rect_of_pixel(pw_pixel_of(corners[i])));
  }
  pw_give_pair(call, scissor.left, scissor.top);
  pw_give_pair(call, scissor.right, scissor.bottom);
  exchange_ask(&exchange, listener);
  for (int left = pw_take_int(call); left > 0 && call->taken < call->in_count; left--) {
    PwCoverage coverage = {.pixel = pw_take_pixel(call)};
    coverage.weights = pw_take_vec3(call);
    if (pw_rect_contains(pw_rect_overlap(scissor, box), coverage.pixel)) {
      pw_about_pixel(listener, coverage.pixel);
      sink->emit(sink, coverage, listener);
    }
  }
  exchange_end(&exchange);
}

static void draw_line(const PwScreenVertex ends[2], PwRect scissor, PwCoverageSink *sink,
                      PwListener *listener) {
  cover(ends, 2, scissor, sink, listener);
}

static void fill_triangle(const PwScreenVertex triangle[3], PwRect scissor, PwCoverageSink *sink,
                          PwListener *listener) {
  cover(triangle, 3, scissor, sink, listener);
}

static PwVec3 weights(PwVec3 screen_weights, PwVec3 inverse_w, PwListener *listener) {
  const PwVec3 inputs[] = {screen_weights, inverse_w};
  return exchange_vectors(inputs, COUNT_OF(inputs), listener);
}

static bool depth_test(float depth, float stored, PwListener *listener) {
  Exchange exchange;
  const float inputs[] = {depth, stored};
  PW_GIVE(exchange_begin(&exchange), inputs);
  return ask_for_number(&exchange, listener) != 0;
}

static float diffuse(PwVec3 normal, PwVec3 to_light, PwListener *listener) {
  Exchange exchange;
  const PwVec3 inputs[] = {normal, to_light};
  PW_GIVE(exchange_begin(&exchange), inputs);
  return (float)ask_for_number(&exchange, listener);
}

static float lobe(PwVec3 normal, PwVec3 to_light, PwVec3 to_eye, float shininess,
                  PwListener *listener) {
  Exchange exchange;
  const PwVec3 inputs[] = {normal, to_light, to_eye};
  PW_GIVE(exchange_begin(&exchange), inputs);
  pw_give(&exchange.call, shininess);
  return (float)ask_for_number(&exchange, listener);
}

static uint8_t encode(float linear, PwEncoding encoding) {
  Exchange exchange;
  pw_give(exchange_begin(&exchange), linear);
  pw_give(&exchange.call, encoding);
  return (uint8_t)within(ask_for_number(&exchange, NULL), 0, 255);
}

static int wrap(int index, int size, PwWrap mode) {
  Exchange exchange;
  pw_give_pair(exchange_begin(&exchange), index, size);
  pw_give(&exchange.call, mode);
  return within(ask_for_number(&exchange, NULL), 0, size - 1);
}

static PwCall *ask_about_uv(Exchange *exchange, PwVec2 uv, PwSize size) {
  PwCall *call = exchange_begin(exchange);
  PW_GIVE(call, uv);
  pw_give_pair(call, size.width, size.height);
  exchange_ask(exchange, NULL);
  return call;
}

static PwPixel nearest_texel(PwVec2 uv, PwSize size) {
  Exchange exchange;
  PwPixel texel = pw_take_pixel(ask_about_uv(&exchange, uv, size));
  exchange_end(&exchange);
  return texel;
}

// Taps that were left out for having no weight come back as zeros.
static void bilinear_taps(PwVec2 uv, PwSize size, PwTap taps[4]) {
  Exchange exchange;
  PwCall *call = ask_about_uv(&exchange, uv, size);
  pw_take(call); // how many
  for (int i = 0; i < 4; i++) {
    taps[i].texel = pw_take_pixel(call);
    taps[i].weight = pw_take_float(call);
  }
  exchange_end(&exchange);
}

static float mip_level(const PwFootprint *footprint, PwSize size, PwListener *listener) {
  Exchange exchange;
  const PwVec2 inputs[] = {footprint->per_x, footprint->per_y};
  PW_GIVE(exchange_begin(&exchange), inputs);
  pw_give_pair(&exchange.call, size.width, size.height);
  return (float)ask_for_number(&exchange, listener);
}

static PwVec3 combine(PwVec3 texel, PwVec3 vertex_color, PwLighting light) {
  const PwVec3 inputs[] = {texel, vertex_color, light.ambient, light.diffuse, light.specular};
  return exchange_vectors(inputs, COUNT_OF(inputs), NULL);
}

INSTALLER(to_screen, rasterization.to_screen)
INSTALLER(draw_line, rasterization.draw_line)
INSTALLER(fill_triangle, rasterization.fill_triangle)
INSTALLER(weights, rasterization.weights)
INSTALLER(depth_test, rasterization.depth_test)
INSTALLER(diffuse, shading.diffuse)
INSTALLER(lobe, shading.lobe)
INSTALLER(encode, encode)
INSTALLER(wrap, texturing.wrap)
INSTALLER(nearest_texel, texturing.nearest_texel)
INSTALLER(bilinear_taps, texturing.bilinear_taps)
INSTALLER(mip_level, texturing.mip_level)
INSTALLER(combine, texturing.combine)

const Hook pixel_hooks[] = {
    {"pw_to_screen", install_to_screen},
    {"pw_bresenham", install_draw_line},
    {"pw_fill_by_edges", install_fill_triangle},
    {"pw_perspective_weights", install_weights},
    {"pw_depth_test", install_depth_test},
    {"pw_lambert", install_diffuse},
    {"pw_phong_lobe", install_lobe},
    {"pw_blinn_lobe", install_lobe},
    {"pw_encode_byte", install_encode},
    {"pw_wrap", install_wrap},
    {"pw_nearest_texel", install_nearest_texel},
    {"pw_bilinear_taps", install_bilinear_taps},
    {"pw_mip_level", install_mip_level},
    {"pw_combine", install_combine},
    {NULL, NULL},
};
