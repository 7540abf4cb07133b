// The texture around the point being looked up, and its mip pyramid.
#include "ui/views/views.h"

#include <string.h>

typedef struct {
  const PwMaterial *material; // NULL if the step's pixel has no texture
  const PwMarks *marks;
  PwEncoding encoding;
  int level; // the one last read
} Lookup;

// What to call the step's material when it has no image to show, or NULL if it is plain.
static const char *imageless_kind(const Views *views) {
  const Frame *frame = views->session->frame;
  int64_t face = views_current_face(views);
  const PwMaps *maps =
      face == NO_FACE ? NULL : &frame->scene->materials[frame->eye.faces[face].material].maps;
  if (maps && maps->solid.type != PW_SOLID_NONE)
    return "A solid texture, which has no image|Solid texture";
  if (maps && maps->environment.type != PW_ENVIRONMENT_NONE)
    return "Its own colour, before the reflection|Its own colour";
  return NULL;
}

static Lookup lookup_of(const Views *views) {
  const Frame *frame = views->session->frame;
  const ShownStep *step = session_step(views->session);
  int64_t face = views_current_face(views);
  if (!step || face == NO_FACE || !frame->scene->materials[frame->eye.faces[face].material].texture)
    return (Lookup){.material = NULL};
  Lookup lookup = {&frame->scene->materials[frame->eye.faces[face].material], &step->marks,
                   frame->scene->encoding, 0};
  // The level that counts for most, unless the step is about a texel of another.
  float heaviest = -1;
  for (size_t i = 0; i < step->marks.count; i++) {
    const PwMark *mark = &step->marks.items[i];
    float weight = mark->role == PW_ROLE_CURRENT ? INFINITY : mark->weight;
    if (mark->kind == PW_MARK_TEXEL && weight > heaviest) {
      heaviest = weight;
      lookup.level = mark->id;
    }
  }
  return lookup;
}

static Color texel_color(const Lookup *lookup, const PwImage *image, int x, int y) {
  PwWrapping wrap = lookup->material->wrap;
  return color_of_light(image->texels[pw_wrap(y, image->height, wrap.v) * image->width +
                                      pw_wrap(x, image->width, wrap.u)],
                        lookup->encoding);
}

// `origin` is where uv (0, 0) goes, and `scale` how large the whole texture is.
static void draw_texels(Gui *gui, const Lookup *lookup, int level, Area area, PwVec2 origin,
                        PwVec2 scale) {
  const PwImage *image = &lookup->material->texture->levels[level];
  Canvas *canvas = &gui->canvas;
  PwRect rect = pw_rect_overlap(canvas->clip, canvas_pixels_of(canvas, area));
  PwVec2 texel = {scale.x / (float)image->width, scale.y / (float)image->height};
  bool grid = pw_min(texel.x, texel.y) >= 9;
  int last_row = 0;
  for (int y = rect.top; y < rect.bottom; y++) {
    int row = pw_texel_floor((origin.y - ((float)y + 0.5F) / canvas->scale) / texel.y);
    int last_column = 0;
    Color color = CLEAR;
    for (int x = rect.left; x < rect.right; x++) {
      int column = pw_texel_floor((((float)x + 0.5F) / canvas->scale - origin.x) / texel.x);
      bool new_column = x > rect.left && column != last_column;
      color = x == rect.left || new_column ? texel_color(lookup, image, column, row) : color;
      canvas_row(canvas, y)[x] = color_mix(
          color, 0x808890, grid && (new_column || (y > rect.top && row != last_row)) ? 150 : 0);
      last_column = column;
    }
    last_row = row;
  }
}

// The marks with room round them, and never less than a few texels. If they span so many that the
// one being read would be lost, just its neighbourhood.
static PwBox region_of_interest(const Lookup *lookup) {
  const PwImage *image = &lookup->material->texture->levels[lookup->level];
  PwVec3 texel = {1 / (float)image->width, 1 / (float)image->height, 0};
  PwBox box = pw_box_empty();
  for (size_t i = 0; i < lookup->marks->count; i++) {
    const PwMark *mark = &lookup->marks->items[i];
    bool framed = mark->space == PW_SPACE_TEXTURE && mark->kind != PW_MARK_TEXEL &&
                  mark->kind != PW_MARK_PLANE;
    for (size_t k = 0; framed && k < mark->point_count; k++)
      box = pw_box_with(box, pw_xyz(lookup->marks->points[mark->first_point + k]));
  }
  if (!pw_is_finite(box.low) || !pw_is_finite(box.high))
    box = (PwBox){pw_grey(0), pw_grey(1)};
  bool vast = pw_max(pw_box_size(box).x / texel.x, pw_box_size(box).y / texel.y) > 16;
  for (size_t i = 0; vast && i < lookup->marks->count; i++) {
    const PwMark *mark = &lookup->marks->items[i];
    if (mark->kind == PW_MARK_TEXEL && mark->role == PW_ROLE_CURRENT && mark->point_count > 0) {
      PwVec3 read = pw_xyz(lookup->marks->points[mark->first_point]);
      return (PwBox){pw_along(read, texel, -4.5F), pw_along(read, texel, 4.5F)};
    }
  }
  PwVec3 centre = pw_box_centre(box);
  PwVec3 reach = pw_scale(pw_box_size(box), 0.68F);
  return pw_box_union((PwBox){pw_sub(centre, reach), pw_add(centre, reach)},
                      (PwBox){pw_along(centre, texel, -2.6F), pw_along(centre, texel, 2.6F)});
}

static void paint_texel_marks(Painter *painter, const Lookup *lookup, PwVec2 texel, bool weights) {
  Gui *gui = painter->gui;
  for (size_t i = 0; i < lookup->marks->count; i++) {
    const PwMark *mark = &lookup->marks->items[i];
    PwVec2 at;
    if (mark->kind != PW_MARK_TEXEL || mark->id != lookup->level || mark->point_count == 0 ||
        !project_point(&painter->projector, PW_SPACE_TEXTURE,
                       lookup->marks->points[mark->first_point], &at))
      continue;
    Area cell = area_around(at, texel.x, texel.y);
    Style style = {FACE_BOLD, pw_min(floorf(pw_min(texel.x, texel.y) / 2.9F), 15 * painter->size),
                   gui->theme->ink};
    Area tag = area_around(point_moved(at, 0, pw_min(style.size / 2 + 6 - texel.y / 2, 0)),
                           gui_width(gui, style, mark->label) + 6, style.size + 4);
    if (!weights) {
      paint_cell(painter, cell, mark->role);
    } else if (mark->label[0] && style.size >= 8 && area_holds(painter->projector.area, tag)) {
      canvas_round(&gui->canvas, tag, 4, color_faded(gui->theme->pane, 0.9F), CLEAR);
      gui_label(gui, tag, style, ALIGN_CENTRE, mark->label);
      painter_reserve(painter, tag);
    }
  }
}

// The colours in the step's formula, each beside its line's last word.
static void draw_swatches(Views *views, Area area) {
  const ShownStep *step = session_step(views->session);
  Gui *gui = views->gui;
  area = area_inset(area, 10, 4);
  float pitch =
      step ? pw_min(area.height / (float)pw_max_int(step->explanation.line_count, 1), 64) : 0;
  for (int i = 0; pitch >= 18 && i < step->explanation.line_count; i++) {
    const PwFormulaLine *line = &step->explanation.lines[i];
    const char *word = strrchr(line->text, ')');
    Area row = area_inset(cut_top(&area, pitch), 0, 2);
    Style style = {FACE_BOLD, pw_min(15, row.height), gui->theme->ink};
    if (!line->has_color || !word)
      continue;
    gui_name(gui, cut_left(&row, 20), style, ALIGN_LEFT,
             pw_text("%.*s", (int)strcspn(line->text, " "), line->text).text);
    canvas_round(&gui->canvas, cut_left(&row, pw_min(pitch * 1.2F, row.width / 3)), 5,
                 color_of_light(line->color, views->session->frame->scene->encoding),
                 gui->theme->muted);
    gui_name(gui, row, style, ALIGN_LEFT, word[1] ? word + 1 : " colour");
  }
}

void draw_texture_pane(Views *views, Area area) {
  Lookup lookup = lookup_of(views);
  if (!lookup.material) {
    const char *kind = imageless_kind(views);
    draw_swatches(
        views,
        pane_begin(views, area, kind ? kind : "No texture here, so the colour is just|No texture"));
    return;
  }
  const PwImage *levels = lookup.material->texture->levels;
  area = area_inset(
      pane_begin(views, area,
                 pw_text("Texture, level %d (%d × %d)|Texture, level %d", lookup.level,
                         levels[lookup.level].width, levels[lookup.level].height, lookup.level)
                     .text),
      4, 4);
  canvas_clip(&views->gui->canvas, area);
  float aspect = (float)levels[0].width / (float)levels[0].height;
  PwBox region = region_of_interest(&lookup);
  float height = pw_clamp(
      pw_min(area.width / (pw_box_size(region).x * aspect), area.height / pw_box_size(region).y),
      1e-3F, 1e7F);
  gui_tween(
      views->gui, &views->texture,
      (const float[TWEEN_SIZE]){pw_box_centre(region).x, pw_box_centre(region).y, logf(height)},
      views_hurried(views));
  const float *view = views->texture.now;
  PwVec2 scale = {expf(view[2]) * aspect, expf(view[2])};
  PwVec2 origin = point_moved(area_centre(area), -view[0] * scale.x, view[1] * scale.y);
  draw_texels(views->gui, &lookup, lookup.level, area, origin, scale);

  Painter painter = painter_create(views->gui, area);
  PwVec2 texel = {scale.x / (float)levels[lookup.level].width,
                  scale.y / (float)levels[lookup.level].height};
  projector_set_flat(&painter.projector, PW_SPACE_TEXTURE, origin, (PwVec2){scale.x, -scale.y});
  paint_texel_marks(&painter, &lookup, texel, false);
  paint_marks(&painter, lookup.marks);
  paint_texel_marks(&painter, &lookup, texel, true);
  for (size_t i = 0; i < lookup.marks->count;
       i++) { // the point looked up goes on top of the weights
    const PwMark *mark = &lookup.marks->items[i];
    if (mark->kind == PW_MARK_POINT && mark->point_count > 0 && !mark->label[0])
      paint_mark(&painter, mark, &lookup.marks->points[mark->first_point]);
  }
  painter_finish(&painter);
  if (gui_touch(views->gui, widget_id("texture", 0), area).hover) {
    PwVec2 mouse = views->gui->mouse.position;
    views->readout = pw_text("uv (%s, %s)", pw_number_text((mouse.x - origin.x) / scale.x).text,
                             pw_number_text((origin.y - mouse.y) / scale.y).text);
  }
}

// Where the lookup falls in a level that has been read, and that level's share of the result.
static float paint_level_use(Gui *gui, const Lookup *lookup, int level, Area picture) {
  const PwImage *image = &lookup->material->texture->levels[level];
  float share = -1;
  PwVec2 at = {0, 0};
  for (size_t i = 0; i < lookup->marks->count; i++) {
    const PwMark *mark = &lookup->marks->items[i];
    if (mark->kind != PW_MARK_TEXEL || mark->id != level || mark->point_count == 0)
      continue;
    PwVec4 uv = lookup->marks->points[mark->first_point];
    int x =
        pw_wrap(pw_texel_floor(uv.x * (float)image->width), image->width, lookup->material->wrap.u);
    int y = pw_wrap(pw_texel_floor(uv.y * (float)image->height), image->height,
                    lookup->material->wrap.v);
    at = (PwVec2){picture.x + ((float)x + 0.5F) / (float)image->width * picture.width,
                  area_bottom(picture) - ((float)y + 0.5F) / (float)image->height * picture.height};
    share = pw_max(share, 0) + mark->weight;
  }
  canvas_frame(&gui->canvas, area_inset(picture, -2, -2), share < 0 ? 1 : 2.5F,
               gui->theme->roles[share < 0 ? PW_ROLE_GUIDE : PW_ROLE_OUTPUT]);
  if (share >= 0) {
    canvas_disc(&gui->canvas, at, 4.5F, gui->theme->pane);
    canvas_disc(&gui->canvas, at, 3, gui->theme->roles[PW_ROLE_OUTPUT]);
  }
  return share;
}

static Lookup idle_lookup(const PwScene *scene) {
  static const PwMarks no_marks;
  for (int i = 0; i < scene->material_count; i++)
    if (scene->materials[i].texture)
      return (Lookup){&scene->materials[i], &no_marks, scene->encoding, 0};
  return (Lookup){.material = NULL};
}

// Each level is drawn a fifth smaller, not half, or the last ones could not be seen.
void draw_pyramid_pane(Views *views, Area area) {
  const float shrink = 0.8F;
  Gui *gui = views->gui;
  Lookup lookup = lookup_of(views);
  PwFilter *filter = views->session->frame->options.texturing.filter;
  bool uses_pyramid = filter == pw_trilinear || filter == pw_ewa;
  const char *title = uses_pyramid
                          ? "Mip pyramid: each level has half the width and height|Mip pyramid"
                          : "The whole texture: this filter uses no pyramid|The whole texture";
  if (!lookup.material) {
    lookup = idle_lookup(views->session->frame->scene);
    title = "The scene's first texture, which this step does not read|Not read at this step";
  }
  area = area_inset(pane_begin(views, area, title), 8, 3);
  if (!lookup.material)
    return;
  const PwTexture *texture = lookup.material->texture;
  int levels = uses_pyramid ? texture->level_count : 1;
  float gaps = 9 * (float)levels;
  float side = pw_min(area.height - 20,
                      (area.width - gaps) * (1 - shrink) / (1 - powf(shrink, (float)levels)));
  for (int level = 0; level < levels && side >= 1; level++) {
    Area column = cut_left(&area, side + 9);
    Area caption = cut_bottom(&column, 15);
    Area picture = area_fit(
        (Area){column.x + 4, area_bottom(column) - side - 3, side, side},
        pw_clamp((float)texture->levels[0].width / (float)texture->levels[0].height, 0.1F, 10));
    draw_texels(gui, &lookup, level, picture, (PwVec2){picture.x, area_bottom(picture)},
                (PwVec2){picture.width, picture.height});
    float share = paint_level_use(gui, &lookup, level, picture);
    Style style = {share < 0 ? FACE_TEXT : FACE_BOLD, 11,
                   share < 0 ? gui->theme->muted : gui->theme->roles[PW_ROLE_OUTPUT]};
    PwText text = pw_text("%d: %.0f%%", level, 100 * share);
    gui_name(gui, caption, style, ALIGN_CENTRE,
             share >= 0 && gui_width(gui, style, text.text) <= caption.width
                 ? text.text
                 : pw_text("%d", level).text);
    side *= shrink;
  }
}
