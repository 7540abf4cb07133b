// Garcia's renderer beside two ray tracers, on scenes of the sizes that he timed: one with only a
// box round each object, as his rival had, and the BVH. It fails if the pictures disagree.
#include "pipeline/virtual/virtual.h"
#include "tools/bench_scenes.h"

typedef struct {
  const char *name;
  int depth;
  const char *room;          // the floor and the mirrors
  int blocks, block_faces;   // in all
  int statues, statue_faces; // a few objects with most of the polygons
} Room;

#define FLOOR(reflect)                                                                             \
  "- {shape: plane, material: {diffuse: 0.5, reflect: " reflect "}, transform: [{scale: 5}]}\n"
#define MIRROR(positions)                                                                          \
  "- {material: {diffuse: 0.05, reflect: 0.85}, mesh: {faces: [[0, 1, 2, 3]], "                    \
  "positions: " positions "}}\n"
#define FAR_MIRROR MIRROR("[[-2, 0.5, -5], [2, 0.5, -5], [2, 3.5, -5], [-2, 3.5, -5]]")
#define NEAR_MIRROR MIRROR("[[3, 0, 9], [-3, 0, 9], [-3, 5, 9], [3, 5, 9]]")
#define SIDE_MIRROR MIRROR("[[-5, 0.5, 0], [-5, 0.5, -4], [-5, 3.5, -4], [-5, 3.5, 0]]")

static const Room rooms[] = {
    {"mirror", 2, FLOOR("0.5"), 7, 67, 0, 0},
    {"gallery", 14, FLOOR("0") FAR_MIRROR NEAR_MIRROR, 65, 626, 0, 0},
    {"office 1", 3, FLOOR("0") FAR_MIRROR SIDE_MIRROR, 191, 3326, 0, 0},
    {"office 2", 3, FLOOR("0") FAR_MIRROR SIDE_MIRROR, 191, 3326, 20, 21045}};

// A closed barrel of flat faces, standing at `base`. Returns how many faces it has.
static int write_barrel(FILE *file, PwVec3 base, float radius, int wanted, PwVec3 color) {
  int rings = pw_max_int((int)sqrtf((float)wanted / 3), 1);
  int sides = pw_max_int((wanted - 2 + rings / 2) / rings, 3);
  fprintf(file, "- material: {diffuse: [%.2f, %.2f, %.2f]}\n  mesh:\n    positions: [", color.x,
          color.y, color.z);
  for (int ring = 0; ring <= rings; ring++)
    for (int side = 0; side < sides; side++) {
      double height = (double)ring / rings;
      double out = radius * (0.6 + 0.4 * sin(PW_PI * height));
      fprintf(file, "[%.6f, %.6f, %.6f], ", base.x + out * sin(2 * PW_PI * side / sides),
              base.y + 2.5 * radius * height, base.z + out * cos(2 * PW_PI * side / sides));
    }
  fprintf(file, "]\n    faces: [");
  for (int i = 0; i < rings * sides; i++) {
    int next = i - i % sides + (i + 1) % sides;
    fprintf(file, "[%d, %d, %d, %d], ", i, next, next + sides, i + sides);
  }
  for (int top = 0; top < 2; top++) {
    fprintf(file, "[");
    for (int side = 0; side < sides; side++)
      fprintf(file, "%d, ", top ? rings * sides + side : sides - 1 - side);
    fprintf(file, "], ");
  }
  fprintf(file, "]\n");
  return rings * sides + 2;
}

// They stand on a square grid, `height` above the floor.
static void write_barrels(FILE *file, int count, int faces, float height, float width) {
  Random random = {(uint64_t)count};
  int across = (int)ceilf(sqrtf((float)count));
  for (int i = 0; i < count; i++) {
    float pitch = width / (float)across;
    int row = i / across;
    PwVec3 base = {pitch * ((float)(i % across) + 0.5F) - width / 2, height,
                   pitch * ((float)row + 0.5F) - width / 2};
    faces -= write_barrel(file, base, pitch * random_between(&random, 0.25F, 0.4F),
                          faces / (count - i), random_vec3(&random, 0.1F, 0.9F));
  }
}

static ScratchPath write_room(Room room) {
  ScratchPath path = scratch_path("room.yaml");
  FILE *file = fopen(path.text, "w");
  assert_non_null(file);
  fprintf(file,
          "image: {width: 512, height: 512}\nambient: 0.2\nlights: [{position: [3, 9, 2]}]\n"
          "camera: {eye: [1, 3.2, 7.5], target: [-0.5, 0.6, 0], fov: 55, near: 0.5, far: 40}\n"
          "pipeline: {raytracing.depth: %d}\nobjects:\n%s",
          room.depth, room.room);
  write_barrels(file, room.blocks, room.block_faces, 0.01F, 8);
  write_barrels(file, room.statues, room.statue_faces, 1.2F, 3);
  assert_int_equal(fclose(file), 0);
  return path;
}

// From the loaded scene to the picture, with whatever has to be built on the way.
static Frame *timed_frame(const char *path, const char *option, const char *value, Times *times) {
  static Crew crew = {.threads = BENCH_THREADS};
  Frame *frame = frame_from_file(
      path, (PwSize){0, 0}, (const char *const[]){"renderer", "raytrace", option, value, NULL});
  frame->crew = &crew;
  frame->fast = options_have_twins(&frame->options, frame->scene);
  frame->picture_only = frame->fast;
  TIME(*times, assert_true(frame_run(frame, frame_final_stage(frame))));
  return frame;
}

static double share_that_agrees(const Frame *a, const Frame *b) {
  size_t agreeing = 0;
  for (size_t i = 0; i < pw_pixel_count(a->scene->size); i++) {
    int worst = 0;
    for (int k = 0; k < 3; k++)
      worst = pw_max_int(
          worst, abs(pw_encode_byte(pw_component(frame_picture(a)[i], k), a->scene->encoding) -
                     pw_encode_byte(pw_component(frame_picture(b)[i], k), a->scene->encoding)));
    agreeing += worst <= 2;
  }
  return (double)agreeing / (double)pw_pixel_count(a->scene->size);
}

TEST(virtual_images_beside_rays) {
  enum { ROUNDS = 3 };
  for (size_t i = 0; i < COUNT_OF(rooms); i++) {
    ScratchPath path = write_room(rooms[i]);
    Times images = {0};
    Times boxes = {0};
    Times bvh = {0};
    for (int round = 0; round < ROUNDS; round++) {
      Frame *ours = timed_frame(path.text, "renderer", "virtual-image", &images);
      Frame *traced = timed_frame(path.text, "raytracing.accelerator", "bvh", &bvh);
      frame_destroy(timed_frame(path.text, "raytracing.accelerator", "boxes", &boxes));
      if (round == 0)
        printf("%-9s %d objects, %u polygons, %zu images; %.2f%% of pixels agree\n", rooms[i].name,
               ours->scene->node_count, ours->eye.face_count, virtual_counts(ours).images,
               100 * share_that_agrees(ours, traced));
      assert_true(share_that_agrees(ours, traced) >= 0.98);
      frame_destroy(ours);
      frame_destroy(traced);
    }
    double time = take_median(&images);
    double by_boxes = take_median(&boxes);
    double by_bvh = take_median(&bvh);
    printf("%-9s virtual images %.0f ms; boxes %.0f ms, %.2f times that; BVH %.0f ms, %.2f times\n",
           rooms[i].name, time, by_boxes, by_boxes / time, by_bvh, by_bvh / time);
    fflush(stdout);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(virtual_images_beside_rays),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
