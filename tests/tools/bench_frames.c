// Whole frames beside Mesa's llvmpipe and Embree, taking turns on the same number of threads.
// It fails if the pictures disagree. A missed target is only printed.
#include "oracle/embree.h"
#include "oracle/mesa.h"
#include "pipeline/fast/fast.h"
#include "tools/bench_scenes.h"

// One light, Phong's highlight and one texture: no more than the scenes need.
static const char *const vertex_shader = "#version 120\n"
                                         "varying vec3 position, normal;\nvarying vec2 uv;\n"
                                         "void main() {\n"
                                         "  position = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
                                         "  normal = normalize(gl_NormalMatrix * gl_Normal);\n"
                                         "  uv = gl_MultiTexCoord0.st;\n"
                                         "  gl_Position = ftransform();\n"
                                         "}\n";
static const char *const fragment_shader =
    "#version 120\n"
    "varying vec3 position, normal;\nvarying vec2 uv;\n"
    "uniform sampler2D image;\nuniform vec3 light, ambient, diffuse, specular;\nuniform float "
    "shininess;\n"
    "void main() {\n"
    "  vec3 n = normalize(normal), l = normalize(light - position);\n"
    "  float cosine = max(dot(n, l), 0.0);\n"
    "  float lobe = pow(max(dot(reflect(-l, n), normalize(-position)), 0.0), shininess);\n"
    "  vec3 matte = texture2D(image, uv).rgb * (ambient + diffuse * cosine);\n"
    "  gl_FragColor = vec4(matte + specular * (cosine > 0.0 ? lobe : 0.0), 1);\n"
    "}\n";

static void set_uniform(const char *name, PwVec3 v) {
  glUniform3f(glGetUniformLocation(mesa.program, name), v.x, v.y, v.z);
}

static void upload(GLenum target, GLuint buffer, const void *data, size_t bytes) {
  glBindBuffer(target, buffer);
  glBufferData(target, (GLsizeiptr)bytes, data, GL_STATIC_DRAW);
}

// The scene's one mesh goes into vertex buffers. Returns how many corners it has.
static GLsizei give_to_mesa(const Frame *frame) {
  int node = frame_node_of_face(frame, 0);
  const PwMesh *mesh = frame->scene->nodes[node].mesh;
  const PwMaterial *material = &frame->scene->materials[frame->scene->nodes[node].material];
  const PwLight *light = &frame->rig.lights_eye[0];
  glUseProgram(mesa.program);
  set_uniform("light", light->position);
  set_uniform("ambient", pw_mul(frame->scene->ambient, material->ambient));
  set_uniform("diffuse", pw_mul(light->color, material->diffuse));
  set_uniform("specular", pw_mul(light->color, material->specular));
  glUniform1f(glGetUniformLocation(mesa.program, "shininess"), material->shininess);
  mesa_set_texture(material, GL_LINEAR_MIPMAP_LINEAR, GL_RGBA8); // its fastest format
  glMatrixMode(GL_PROJECTION);
  glLoadTransposeMatrixf((const GLfloat *)&frame->clip_from_eye);
  glMatrixMode(GL_MODELVIEW);
  glLoadTransposeMatrixf((const GLfloat *)&frame->layout.nodes[node].eye_from_object);
  glEnable(GL_CULL_FACE);
  upload(GL_ARRAY_BUFFER, 1, mesh->positions, mesh->vertex_count * sizeof(PwVec3));
  glVertexPointer(3, GL_FLOAT, 0, NULL);
  upload(GL_ARRAY_BUFFER, 2, mesh->normals, mesh->vertex_count * sizeof(PwVec3));
  glNormalPointer(GL_FLOAT, 0, NULL);
  upload(GL_ARRAY_BUFFER, 3, mesh->uvs, mesh->vertex_count * sizeof(PwVec2));
  glTexCoordPointer(2, GL_FLOAT, 0, NULL);
  upload(GL_ELEMENT_ARRAY_BUFFER, 4, mesh->corners,
         mesh->face_starts[mesh->face_count] * sizeof(uint32_t));
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_NORMAL_ARRAY);
  glEnableClientState(GL_TEXTURE_COORD_ARRAY);
  return (GLsizei)mesh->face_starts[mesh->face_count];
}

static void draw_with_mesa(GLsizei corners) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glDrawElements(GL_TRIANGLES, corners, GL_UNSIGNED_INT, NULL);
  glFinish();
}

static void compare_with_mesa(const char *name, const Frame *frame) {
  double error = 0;
  size_t covered = 0;
  for (size_t i = 0; i < pw_pixel_count(mesa.size); i++) {
    covered += frame->samples.primitive[i] != PW_NO_PRIMITIVE;
    for (int k = 0; k < 3; k++)
      error += abs(pw_encode_byte(pw_component(frame->colors.color[i], k), PW_ENCODING_LINEAR) -
                   mesa.picture.colors[mesa_index(i)][k]);
  }
  printf(
      "%-9s %.0f%% covered, %.1f fragments a covered pixel, mean difference from Mesa %.2f/255\n",
      name, 100.0 * covered / pw_pixel_count(mesa.size), (double)frame->fragments / covered,
      error / 3 / covered);
  assert_int_equal(glGetError(), GL_NO_ERROR);
  assert_true(error / 3 / covered < 2);
}

static void race_mesa(const char *name, Frame *frame) {
  enum { ROUNDS = 9, FRAMES = 5 };
  GLsizei corners = give_to_mesa(frame);
  Times ours = {0};
  Times alone = {0};
  Times theirs = {0};
  Times every_buffer = {0};
  for (int i = 0; i < 4 * ROUNDS * FRAMES; i++) {
    int turn = i / FRAMES % 4;
    if (turn == 0)
      TIME(theirs, draw_with_mesa(corners));
    else if (turn == 1)
      TIME(every_buffer, draw_frame(frame, STAGE_TEXTURING, BENCH_THREADS, true));
    else if (turn == 2)
      TIME(alone, draw_frame(frame, STAGE_TEXTURING, 1, false));
    else
      TIME(ours, draw_frame(frame, STAGE_TEXTURING, BENCH_THREADS, false));
  }
  compare_with_mesa(name, frame);
  double time = take_median(&ours);
  double mesa_time = take_median(&theirs);
  print_ratio(name, "raster frame / llvmpipe (ms)", time, mesa_time, 1);
  print_ratio(name, "the same with every buffer kept", take_median(&every_buffer), mesa_time, 1);
  print_ratio(name, "raster, two threads / one", time, take_median(&alone), 1 / 1.7);
}

// The frame's rays are worked out beforehand, so that Embree is timed on tracing alone.
typedef struct {
  Task task;
  RTCScene scene;
  LIST_OF(PwRay) rays; // each eye ray, followed by its shadow ray if it has one
  LIST_OF(bool) is_shadow;
  int32_t *found;
} EmbreeWork;

static void trace_with_embree(const Task *task, size_t first, size_t end) {
  const EmbreeWork *work = (const EmbreeWork *)task;
  for (size_t i = first; i < end; i++)
    work->found[i] = work->is_shadow.items[i]
                         ? embree_is_blocked(work->scene, work->rays.items[i])
                         : (int32_t)embree_query(work->scene, work->rays.items[i]).hit.primID;
}

static void list_rays(const Frame *frame, EmbreeWork *work) {
  PwTracer tracer = {
      .kit = &frame->options.raytracing, .scene = frame->scene, .targets = &frame->targets};
  for (size_t i = 0; i < pw_pixel_count(frame->scene->size); i++) {
    PwPixel pixel = pw_pixel_at(frame->scene->size, i);
    PwRay ray = pw_eye_ray(&frame->scene->camera, frame->scene->size,
                           (PwVec2){pixel.x + 0.5F, pixel.y + 0.5F}, NULL);
    LIST_ADD(work->rays, ray);
    LIST_ADD(work->is_shadow, false);
    PwSearch search = pw_cast(&tracer, ray, false, NULL);
    PwHit hit = search.found ? pw_describe_hit(&search, NULL) : (PwHit){0};
    PwVec3 offset = pw_sub(frame->rig.lights_eye[0].position, hit.point.position);
    if (pw_dot(hit.point.normal, pw_normalize(offset)) > 0) {
      LIST_ADD(work->rays, pw_shadow_ray(hit.point.position, hit.plane_normal, pw_normalize(offset),
                                         pw_length(offset), hit.margin));
      LIST_ADD(work->is_shadow, true);
    }
  }
  work->found = NEW_ARRAY(int32_t, work->rays.count);
}

static void compare_with_embree(const char *name, const Frame *frame, const EmbreeWork *work) {
  size_t same = 0;
  for (size_t i = 0, pixels = 0; i < work->rays.count; i++)
    if (work->is_shadow.items[i])
      same += work->found[i] == pw_is_zero(frame->traced.light.diffuse[pixels - 1]);
    else
      same += work->found[i] == frame->traced.primitive[pixels++];
  printf("%-9s %zu rays, %.3f%% with Embree's result\n", name, work->rays.count,
         100.0 * same / work->rays.count);
  assert_int_equal(work->rays.count, frame->traced.counts.eye + frame->traced.counts.shadow);
  assert_true(same > 0.998 * work->rays.count);
}

static void race_embree(const char *name, Frame *frame) {
  enum { ROUNDS = 9 };
  draw_frame(frame, STAGE_RAYTRACING, BENCH_THREADS, false);
  RTCDevice device = rtcNewDevice(NULL);
  EmbreeWork work = {.task = {trace_with_embree}, .scene = rtcNewScene(device)};
  embree_add_triangles(device, work.scene, &frame->eye);
  rtcCommitScene(work.scene);
  list_rays(frame, &work);
  Times ours = {0};
  Times alone = {0};
  Times theirs = {0};
  Times theirs_alone = {0};
  for (int i = 0; i < ROUNDS; i++) {
    TIME(theirs_alone, parallel_for(&(Crew){.threads = 1}, work.rays.count, 1024, &work.task));
    TIME(theirs,
         parallel_for(&(Crew){.threads = BENCH_THREADS}, work.rays.count, 1024, &work.task));
    TIME(alone, draw_frame(frame, STAGE_RAYTRACING, 1, false));
    TIME(ours, draw_frame(frame, STAGE_RAYTRACING, BENCH_THREADS, false));
  }
  draw_frame(frame, STAGE_RAYTRACING, BENCH_THREADS, true);
  compare_with_embree(name, frame, &work);
  double time = take_median(&ours);
  double embree_time = take_median(&theirs);
  print_ratio(name, "ray-traced frame / Embree's rays (ms)", time, embree_time, 1.5);
  print_ratio(name, "for comparison, Embree's two threads / one", embree_time,
              take_median(&theirs_alone), 1 / 1.7);
  print_ratio(name, "rays, two threads / one", time, take_median(&alone), 1 / 1.7);
  print_ratio(name, "BVH build / a second", frame->build_ms, 1000, 1);
  rtcReleaseScene(work.scene);
  rtcReleaseDevice(device);
  free(work.rays.items);
  free(work.is_shadow.items);
  free(work.found);
}

TEST(frames_beside_mesa_and_embree) {
  setenv("LP_NUM_THREADS", pw_text("%d", BENCH_THREADS).text, true);
  keep_freed_memory();
  mesa_open((PwSize){1280, 720}, vertex_shader, fragment_shader);
  printf("%s, Embree %s, %s, %d threads\n", glGetString(GL_RENDERER), RTC_VERSION_STRING,
         fast_instructions(), BENCH_THREADS);
  for (size_t i = 0; i < COUNT_OF(bench_scenes); i++) {
    Frame *frame = frame_from_file(write_bench_scene(bench_scenes[i]).text, (PwSize){0, 0}, NULL);
    race_mesa(bench_scenes[i].name, frame);
    race_embree(bench_scenes[i].name, frame);
    frame_destroy(frame);
  }
  mesa_close();
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(frames_beside_mesa_and_embree)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
