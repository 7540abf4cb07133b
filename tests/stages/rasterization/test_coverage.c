// Clipping and rasterization together cover each pixel of a surface once, and no other pixel.
#include "stages/fixtures.h"
#include "stages/rasterization/outlines.h"

enum { SIDE = 48, CELLS = 8, ALL_PLANES = (1 << PW_PLANE_COUNT) - 1 };

static const PwSize image = {SIDE, SIDE};
static const float NEAR = 1;
static const float FAR = 3;

// Returns the planes that some corner is outside.
static PwOutcode draw(const PwVec4 *corners, int count, PwSampleBuffer *samples) {
  PwGeometry in;
  require_memory(pw_geometry_create(&in, (PwGeometryCounts){count, 1, count, 0, 0}));
  in.position_clip = NEW_ARRAY(PwVec4, count);
  in.owns.position_clip = true;
  in.faces[0].corner_count = (uint16_t)count;
  PwOutcode crossed = 0;
  for (int i = 0; i < count; i++) {
    in.position_clip[i] = corners[i];
    in.corners[i] = (uint32_t)i;
    crossed |= pw_outcode(corners[i], NULL);
  }

  PwClippingKit kit = pw_clipping_kit;
  kit.cull = PW_CULL_NONE;
  PwGeometry out;
  PwRasterizer rasterizer;
  require_memory(
      pw_clip(&kit, &in, &out) &&
      pw_rasterizer_create(&rasterizer, &pw_rasterization_kit, image, pw_most_corners(&out)));
  PwDepthBuffer buffer = pw_depth_buffer(&pw_rasterization_kit, samples);
  if (out.face_count > 0)
    pw_rasterize_face(&rasterizer, &out, 0, pw_face_bounds(&pw_rasterization_kit, image, &out, 0),
                      &buffer.sink, NULL);
  else
    crossed = 0;
  pw_rasterizer_destroy(&rasterizer);
  pw_geometry_destroy(&out);
  pw_geometry_destroy(&in);
  return crossed;
}

static PwSampleBuffer empty_samples(void) {
  PwSampleBuffer samples;
  require_memory(pw_samples_create(&samples, pw_whole_image(image)));
  return samples;
}

// A flat piece of eye space: origin + s · across + t · up.
typedef struct {
  PwVec3 origin, across, up;
} Sheet;

// Centred in the view, at any slant. s and t from 0 to `side` span `width` in eye space.
static Sheet random_sheet(Random *random, float side, float width) {
  PwVec3 across = pw_scale(random_direction(random), width / side);
  PwVec3 up = pw_scale(pw_normalize(pw_cross(across, random_direction(random))), width / side);
  PwVec3 centre = pw_add((PwVec3){0, 0, -2}, random_vec3(random, -0.9F, 0.9F));
  return (Sheet){pw_along(centre, pw_add(across, up), -side / 2), across, up};
}

static PwVec4 project(Sheet sheet, PwVec2 point) {
  PwMat4 projection = pw_perspective(90, 1, NEAR, FAR, NULL);
  PwVec3 position = pw_along(pw_along(sheet.origin, sheet.across, point.x), sheet.up, point.y);
  return pw_project_vertex(&projection, position, NULL);
}

// Whether the line of sight through a point of the image meets the outline between near and far.
static bool sees(Sheet sheet, const Outline *outline, float x, float y) {
  PwVec3 sight = {2 * x / SIDE - 1, 1 - 2 * y / SIDE, -1};
  PwVec3 normal = pw_cross(sheet.across, sheet.up);
  float distance = pw_dot(sheet.origin, normal) / pw_dot(sight, normal);
  PwVec3 offset = pw_sub(pw_scale(sight, distance), sheet.origin);
  float unit = pw_dot(sheet.up, sheet.up);
  return distance >= NEAR && distance <= FAR &&
         outline_holds(outline, pw_dot(offset, sheet.across) / unit,
                       pw_dot(offset, sheet.up) / unit);
}

// Snapping moves an edge by up to 1/512 of a pixel each way, so a sample that close to the true
// outline may go to either side of it.
static bool is_borderline(Sheet sheet, const Outline *outline, float x, float y) {
  const float reach = 1.0F / 256;
  bool centre = sees(sheet, outline, x, y);
  for (int i = -8; i <= 8; i++)
    for (int j = -8; j <= 8; j++)
      if (sees(sheet, outline, x + reach * i / 8, y + reach * j / 8) != centre)
        return true;
  return false;
}

// Near and far cut along a straight line, and snapping bends that line into slivers.
static bool is_on_a_depth_cut(Sheet sheet, float x, float y) {
  const Outline everywhere = {{{-1e5F, -1e5F}, {1e5F, -1e5F}, {1e5F, 1e5F}, {-1e5F, 1e5F}}, 4};
  return is_borderline(sheet, &everywhere, x, y);
}

// Returns how many pixels are covered.
static int assert_covers_outline(const PwSampleBuffer *samples, Sheet sheet,
                                 const Outline *outline) {
  int covered = 0;
  for (size_t i = 0; i < pw_pixel_count(image); i++) {
    float x = (float)pw_pixel_at(image, i).x + 0.5F;
    float y = (float)pw_pixel_at(image, i).y + 0.5F;
    int count = samples->overdraw[i];
    covered += count;
    assert_true(samples->depth[i] >= 0 && samples->depth[i] <= 1);
    if (count == sees(sheet, outline, x, y) || is_on_a_depth_cut(sheet, x, y))
      continue;
    if (!is_borderline(sheet, outline, x, y))
      fail_msg("the sample at %g, %g is covered %d times", x, y, count);
  }
  return covered;
}

// Each cell is a quad, or two triangles on either diagonal.
static PwOutcode draw_grid(Random *random, PwVec4 grid[CELLS + 1][CELLS + 1],
                           PwSampleBuffer *samples) {
  PwOutcode crossed = 0;
  for (int y = 0; y < CELLS; y++)
    for (int x = 0; x < CELLS; x++) {
      const PwVec4 ring[] = {grid[y][x],     grid[y][x + 1], grid[y + 1][x + 1],
                             grid[y + 1][x], grid[y][x],     grid[y][x + 1]};
      int style = random_below(random, 3);
      if (style == 2)
        crossed |= draw(ring, 4, samples);
      else
        crossed |= draw(&ring[style], 3, samples) | draw(&ring[style + 2], 3, samples);
    }
  return crossed;
}

// Inner vertices move by less than a quarter of a cell, which keeps the cells convex.
static PwVec2 jittered(Random *random, int x, int y) {
  PwVec3 shift = random_vec3(random, -0.2F, 0.2F);
  return (PwVec2){x + (x % CELLS ? shift.x : 0), y + (y % CELLS ? shift.y : 0)};
}

TEST(a_mesh_with_its_vertices_on_samples_covers_each_pixel_once) {
  Random random = {10};
  for (int round = 0; round < 100; round++) {
    PwVec4 grid[CELLS + 1][CELLS + 1];
    for (int y = 0; y <= CELLS; y++)
      for (int x = 0; x <= CELLS; x++) {
        PwVec2 p = jittered(&random, x, y);
        float w = random_between(&random, 1, 5);
        grid[y][x] = (PwVec4){w * ((roundf(p.x * 8) - 7.5F) * 2 / SIDE - 1),
                              w * ((roundf(p.y * 8) - 7.5F) * 2 / SIDE - 1), 0, w};
      }
    PwSampleBuffer samples = empty_samples();
    draw_grid(&random, grid, &samples);
    for (size_t i = 0; i < pw_pixel_count(image); i++)
      assert_int_equal(samples.overdraw[i], 1);
    pw_samples_destroy(&samples);
  }
}

TEST(depth_is_never_negative_along_the_near_plane) {
  // The edge on the near plane runs through a whole diagonal of samples.
  Random random = {21};
  for (int round = 0; round < 100; round++) {
    PwVec3 apex = random_vec3(&random, 0.1F, 0.9F);
    const PwVec4 corners[] = {{apex.x, -apex.y, apex.z, 1}, {1, 1, -1, 1}, {-1, -1, -1, 1}};
    PwSampleBuffer samples = empty_samples();
    draw(corners, 3, &samples);
    for (int x = 0; x < SIDE; x++)
      assert_near(samples.depth[pw_pixel_index(image, (PwPixel){x, SIDE - 1 - x})], 1e-6, 1e-6);
    pw_samples_destroy(&samples);
  }
}

TEST(a_mesh_cut_by_every_plane_has_no_gaps_and_no_overlaps) {
  const Outline square = {{{0, 0}, {CELLS, 0}, {CELLS, CELLS}, {0, CELLS}}, 4};
  Random random = {11};
  int cut_by_all = 0;
  for (int round = 0; round < 300; round++) {
    Sheet sheet = random_sheet(&random, CELLS, 10);
    PwVec4 grid[CELLS + 1][CELLS + 1];
    for (int y = 0; y <= CELLS; y++)
      for (int x = 0; x <= CELLS; x++)
        grid[y][x] = project(sheet, jittered(&random, x, y));
    PwSampleBuffer samples = empty_samples();
    cut_by_all += draw_grid(&random, grid, &samples) == ALL_PLANES;
    assert_covers_outline(&samples, sheet, &square);
    for (size_t i = 0; i < pw_pixel_count(image); i++)
      assert_in_range(samples.overdraw[i], 0, 1);
    pw_samples_destroy(&samples);
  }
  assert_true(cut_by_all > 50);
}

static void check_concave_polygons(Random random, float width, int rounds, PwOutcode wanted) {
  PwOutcode crossed = 0;
  int covered = 0;
  for (int round = 0; round < rounds; round++) {
    int side = round % 2 ? 8 : 100;
    Outline outline = outline_random(&random, side);
    Sheet sheet = random_sheet(&random, (float)side, width);
    PwVec4 corners[MOST_OUTLINE_CORNERS];
    for (int i = 0; i < outline.count; i++)
      corners[i] = project(sheet, outline.points[i]);
    PwSampleBuffer samples = empty_samples();
    crossed |= draw(corners, outline.count, &samples);
    covered += assert_covers_outline(&samples, sheet, &outline);
    pw_samples_destroy(&samples);
  }
  assert_int_equal(crossed & wanted, wanted);
  assert_true(covered > 10 * rounds);
}

TEST(concave_polygons_cover_their_insides) {
  check_concave_polygons((Random){12}, 1.5F, 500, 0);
}

TEST(concave_polygons_cut_by_every_plane_cover_their_insides) {
  check_concave_polygons((Random){13}, 6, 2500, ALL_PLANES);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_mesh_with_its_vertices_on_samples_covers_each_pixel_once),
      cmocka_unit_test(depth_is_never_negative_along_the_near_plane),
      cmocka_unit_test(a_mesh_cut_by_every_plane_has_no_gaps_and_no_overlaps),
      cmocka_unit_test(concave_polygons_cover_their_insides),
      cmocka_unit_test(concave_polygons_cut_by_every_plane_cover_their_insides),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
