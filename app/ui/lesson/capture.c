// Writes the view on show as a page of a lesson.
#include "load/scene_edit.h"
#include "load/yaml_flow.h"
#include "ui/lesson/lessons.h"

#include <stdio.h>
#include <string.h>

// By an example's name, or by the way to it from the lesson.
static void write_scene(FILE *out, const char *scene, const char *lesson) {
  PwText name = pw_text("%.*s", (int)strcspn(path_name(scene), "."), path_name(scene));
  char *example = shipped_example(name.text);
  char *path =
      example && strcmp(example, scene) == 0 ? text_copy(name.text) : path_from(lesson, scene);
  char *quoted = yaml_quote(path);
  fprintf(out, "scene: %s\n", quoted);
  free(quoted);
  free(path);
  free(example);
}

static bool write_changes(FILE *out, const SceneSource *edited, Problem *problem) {
  static const char prefix[] = "pipeline/";
  SceneSource saved;
  if (!scene_source_read(edited->path, &saved, problem))
    return false;
  TextList pairs = yaml_differences(saved.text, edited->text);
  for (int options = 1; options >= 0; options--) {
    const char *heading = options ? "options:\n" : "change:\n";
    for (size_t i = 0; i < pairs.count; i += 2)
      if ((strncmp(pairs.items[i], prefix, strlen(prefix)) == 0) == options) {
        char *key =
            options ? text_copy(pairs.items[i] + strlen(prefix)) : yaml_quote(pairs.items[i]);
        fprintf(out, "%s  %s: %s\n", heading, key, pairs.items[i + 1]);
        free(key);
        heading = "";
      }
  }
  text_list_destroy(&pairs);
  scene_source_destroy(&saved);
  return true;
}

typedef struct {
  StepVisitor visitor;
  const ShownStep *shown;
  int rank;
  bool found;
} Ranking;

static bool rank_step(StepVisitor *self, Stage stage, const PwStep *step) {
  Ranking *ranking = (Ranking *)self;
  (void)stage;
  ranking->rank += strcmp(step->kind->name, ranking->shown->kind->name) == 0;
  ranking->found = step->number == ranking->shown->number;
  return step->number < ranking->shown->number;
}

// Its kind and what it is about, and its rank among the steps that those leave.
static void write_step(FILE *out, const Session *session) {
  const ShownStep *shown = session_step(session);
  if (!shown)
    return;
  Stage stage = session->stage;
  int32_t primitive = piece_subject(session->frame, stage, shown->piece).primitive;
  bool by_pixel = shown->subject.has_pixel && stage_has_pixels(stage);
  StepQuery query = {
      stage,    0,         primitive >= 0 && (!by_pixel || stage == STAGE_RASTERIZATION),
      by_pixel, primitive, shown->subject.pixel};
  Ranking ranking = {{rank_step}, shown, 0, false};
  trace_steps(session->frame, query, &ranking.visitor);
  if (!ranking.found) {
    query = (StepQuery){.stage = stage};
    ranking.rank = 0;
    trace_steps(session->frame, query, &ranking.visitor);
  }
  fprintf(out, "step: {kind: %s", shown->kind->name);
  if (query.one_primitive)
    fprintf(out, ", primitive: %d", primitive);
  if (query.one_pixel)
    fprintf(out, ", pixel: [%d, %d]", query.pixel.x, query.pixel.y);
  fprintf(out, "%s}\n", ranking.rank > 1 ? pw_text(", nth: %d", ranking.rank).text : "");
}

static void write_zoom(FILE *out, const Views *views) {
  const Session *session = views->session;
  const PixelCamera *camera = &views->cameras[session->comparand.on ? MOST_STAGES : session->stage];
  PwRect zoom = camera->manual ? views->in_view : camera->region;
  if (!pw_rect_is_empty(zoom))
    fprintf(out, "zoom: [%d, %d, %d, %d]\n", zoom.left, zoom.top, zoom.right - 1, zoom.bottom - 1);
}

static void write_orbit(FILE *out, const Views *views) {
  Stage stage = views->session->stage;
  Orbit orbit = stage == STAGE_MODELVIEW ? views->world_orbit : views->frustum_orbit;
  orbit = stage_is_renderer(stage) ? views->rays.orbit : orbit;
  orbit.zoom = stage_is_renderer(stage) && !views->rays.manual ? 0 : orbit.zoom;
  if (orbit.yaw != 0 || orbit.pitch != 0 || orbit.zoom != 0)
    fprintf(out, "orbit: {round: %.0f, up: %.0f, scale: %.2g}\n",
            remainder(orbit.yaw * 180 / PW_PI, 360),
            pw_clamp((float)(orbit.pitch * 180 / PW_PI), -108, 68),
            pw_clamp(expf(orbit.zoom), 0.1F, 50));
  if (views->morph_choice != MORPH_AUTOMATIC)
    fprintf(out, "volume: %s\n", views->morph_choice == MORPH_CUBE ? "cube" : "frustum");
}

static void write_picture(FILE *out, const Views *views) {
  const Session *session = views->session;
  Stage stage = session->stage;
  Comparand comparand = session->comparand;
  if (comparand.on) {
    fprintf(out, "compare: {%s: %s}\n%sbuffer: %s\n", option_at(comparand.option)->key,
            comparand.value.text, views->as_difference ? "difference: true\n" : "",
            layer_name(compared_layer_choices().items[views->compared_layer]));
    write_zoom(out, views);
  } else if (stage_has_pixels(stage) && (!stage_is_renderer(stage) || views->traced_image_large)) {
    fprintf(out, "buffer: %s\n",
            layer_name(layer_choices(session->frame, stage).items[views->layers[stage]]));
    write_zoom(out, views);
  } else {
    write_orbit(out, views);
  }
}

static bool write_page(FILE *out, const Ui *ui, const char *path, Problem *problem) {
  const Session *session = &ui->session;
  const Selection *selection = &session->selection;
  const ShownStep *step = session_step(session);
  fprintf(out, "\n# A page about %s\n\n```view\n",
          step ? step->kind->name : stage_names[session->stage]);
  write_scene(out, session->edits.source.path, path);
  if (!write_changes(out, &session->edits.source, problem))
    return false;
  if (session->breakage)
    fprintf(out, "break: %s\n", session->breakage->mistake->id);
  fprintf(out, "stage: %s\n", stage_names[session->stage]);
  write_step(out, session);
  if (selection->has_pixel)
    fprintf(out, "select: {pixel: [%d, %d]}\n", selection->pixel.x, selection->pixel.y);
  else if (selection->primitive != PW_NO_PRIMITIVE)
    fprintf(out, "select: {primitive: %d}\n", selection->primitive);
  write_picture(out, &ui->views);
  if (!ui->info_panel || ui->tab == TAB_HISTORY || ui->tab == TAB_BUFFER)
    fprintf(out, "panel: %s\n",
            !ui->info_panel ? "none" : (const char *[]){"step", "history", "buffer"}[ui->tab]);
  fputs("```\n\nSay here what to look at.\n", out);
  return true;
}

bool capture_page(Ui *ui, const char *path, Problem *problem) {
  if (!path_has_extension(path, "md"))
    return FAIL(problem, IN_FILE(path), "a lesson is a Markdown file. End the name with .md.");
  if (!session_is_current(&ui->session))
    return FAIL(problem, NOWHERE, "A scene is still loading. Capture it when it is on show.");
  char *old = file_exists(path)
                  ? file_read_text(path, problem)
                  : text_format("---\nversion: %d\ntitle: My lesson\n---\n", LESSON_FORMAT_VERSION);
  if (!old)
    return false;
  Bytes text = {0};
  FILE *out = bytes_open(&text);

  fprintf(out, "%s%s", old, *old && old[strlen(old) - 1] != '\n' ? "\n" : "");
  bool ok = write_page(out, ui, path, problem);
  bytes_close(out);
  // Some other Markdown file is left alone.
  Lesson *lesson = lesson_parse(path, text.data);
  ok = ok && (lesson->pages.count > 0 || FAIL(problem, NOWHERE, "%s", lesson->faults.items[0])) &&
       file_write(path, text.data, text.size, problem);
  lesson_destroy(lesson);
  free(text.data);
  free(old);
  return ok;
}
