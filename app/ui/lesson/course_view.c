// The front page: every lesson of the course as a card.
#include "ui/lesson/lessons.h"
#include "ui/panels/panels.h"

#include <string.h>

enum { CARD_WIDTH = 236, CARD_HEIGHT = 81, GAP = 6 };

bool ui_show_course(Ui *ui) {
  Home *home = &ui->home;
  Problem problem;
  if (!home->covers.course) {
    if (!course_load(&home->course, &problem))
      session_notify(&ui->session, "%s", problem.text);
    covers_start(&home->covers, &home->course, ui->practice.wake);
  }
  if (ui->remembers && !record_load(&home->record, &problem)) {
    session_notify(&ui->session, "%s", problem.text);
    ui->remembers = false;
  }
  const char *last = ui->reader.lesson ? ui->reader.lesson->id : record_last_lesson(&home->record);
  for (size_t i = 0; last && i < home->course.count; i++)
    home->chosen = strcmp(home->course.items[i]->id, last) == 0 ? i : home->chosen;
  home->on = home->follows_choice = home->course.count > 0;
  if (!home->on)
    session_notify(&ui->session, "This copy of pixelwalk has no lessons.");
  session_play(&ui->session, false);
  return home->on;
}

// It opens where it was left.
static void open_lesson(Ui *ui, size_t index) {
  const Lesson *listed = ui->home.course.items[index];
  size_t page = (size_t)record_page(&ui->home.record, listed->id);
  ui->home.chosen = index;
  if (!ui->reader.lesson && session_is_edited(&ui->session)) {
    ui_request_open(ui, listed->path);
    return;
  }
  ui_open_file(ui, listed->path);
  if (!ui->home.on && page > 0)
    reader_turn_to(&ui->reader, page - 1);
}

static void take_tour(Ui *ui) {
  open_lesson(ui, 0);
  if (!ui->home.on)
    reader_turn_to(&ui->reader, 0);
}

bool course_key(Ui *ui, KeyPress press) {
  Home *home = &ui->home;
  SDL_Keycode key = press.key;
  int move = (key == SDLK_RIGHT) - (key == SDLK_LEFT || key == SDLK_PAGEUP) +
             home->columns * ((key == SDLK_DOWN) - (key == SDLK_UP));
  if (key == SDLK_RETURN || key == SDLK_PAGEDOWN)
    open_lesson(ui, home->chosen);
  else if (key == SDLK_SPACE)
    take_tour(ui);
  else if (key == SDLK_ESCAPE || key == SDLK_h)
    home->on = false;
  else if (move == 0)
    return false;
  home->chosen =
      (size_t)pw_min_int(pw_max_int((int)home->chosen + move, 0), (int)home->course.count - 1);
  home->follows_choice = ui->gui.again = true;
  return true;
}

// The middle of the picture fills the area, and its pixels stay sharp.
static void draw_cover(Canvas *canvas, Area area, const Picture *picture) {
  PwRect whole = canvas_pixels_of(canvas, area);
  PwRect clip = canvas_clip(canvas, area);
  PwSize size = picture->size;
  float step = pw_min((float)size.width / (float)(whole.right - whole.left),
                      (float)size.height / (float)(whole.bottom - whole.top));
  for (int y = canvas->clip.top; y < canvas->clip.bottom; y++)
    for (int x = canvas->clip.left; x < canvas->clip.right; x++) {
      float u = (float)size.width / 2 + step * (float)(2 * x + 1 - whole.left - whole.right) / 2;
      float v = (float)size.height / 2 + step * (float)(2 * y + 1 - whole.top - whole.bottom) / 2;
      PwPixel from = {(int)pw_clamp(u, 0, (float)size.width - 1),
                      (int)pw_clamp(v, 0, (float)size.height - 1)};
      const uint8_t *rgb = &picture->rgb[3 * pw_pixel_index(size, from)];
      canvas_row(canvas, y)[x] = color_of_rgb((Rgb){rgb[0], rgb[1], rgb[2]});
    }
  canvas->clip = clip;
}

static PwText standing_in(const Record *record, const Lesson *lesson) {
  int exercises = 0;
  int passed = 0;
  for (size_t i = 0; i < lesson->pages.count; i++) {
    const char *exercise = lesson->pages.items[i].exercise;
    exercises += exercise != NULL;
    passed += exercise && record_has_passed(record, exercise);
  }
  int page = record_page(record, lesson->id);
  PwText place = page > 0 ? pw_text("At page %d", page) : pw_text("%zu pages", lesson->pages.count);
  place = page == 0 && record_has_finished(record, lesson->id) ? pw_text("Read") : place;
  return exercises > 0 ? pw_text("%s, %d/%d passed", place.text, passed, exercises) : place;
}

static void draw_card(Ui *ui, Area area, size_t index) {
  Gui *gui = &ui->gui;
  Home *home = &ui->home;
  const Theme *theme = gui->theme;
  const Lesson *lesson = home->course.items[index];
  Touch touch = gui_touch(gui, widget_id("lesson", (int)index), area);
  bool chosen = index == home->chosen;
  canvas_round(&gui->canvas, area, 8, chosen ? theme->accent_tint : theme->card,
               chosen || touch.hover ? theme->accent : theme->border);
  gui->tip = touch.hover ? lesson->summary : gui->tip;
  area = area_inset(area, 5, 4);
  Area cover = cut_left(&area, 84);
  if (index < home->covers.made && home->covers.pictures[index].rgb)
    draw_cover(&gui->canvas, cover, &home->covers.pictures[index]);
  else
    canvas_fill(&gui->canvas, cover, theme->pane);
  cut_left(&area, 8);
  Area top = cut_top(&area, 16);
  if (record_has_finished(&home->record, lesson->id))
    draw_icon(&gui->canvas, ICON_TICK, area_centre(cut_right(&top, 14)), 5,
              theme->roles[PW_ROLE_ACCEPTED]);
  gui_name(gui, top, (Style){FACE_BOLD, 12, theme->accent}, ALIGN_LEFT,
           pw_text("%zu  %s", index + 1,
                   index == 0 ? "Start here" : stage_titles[lesson->defaults.stage])
               .text);
  gui_name(gui, cut_bottom(&area, 16), (Style){FACE_TEXT, 12, theme->muted}, ALIGN_LEFT,
           standing_in(&home->record, lesson).text);
  Style title = {FACE_BOLD, 14, theme->ink};
  while (title.size > 9 &&
         gui_paragraph_height(gui, area.width, title, lesson->title) > area.height)
    title.size--;
  gui_paragraph(gui, area, title, lesson->title);
  if (touch.clicked)
    open_lesson(ui, index);
}

static void draw_cards(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  Home *home = &ui->home;
  int columns = home->columns = pw_max_int((int)(area.width / (CARD_WIDTH + GAP)), 1);
  float pitch = CARD_HEIGHT + GAP;
  int chosen_row = (int)home->chosen / columns;
  int rows = ((int)home->course.count + columns - 1) / columns;
  if (home->follows_choice)
    home->scroll.offset =
        fmax(pw_clamp((float)home->scroll.offset, (float)(chosen_row + 1) * pitch - area.height,
                      (float)chosen_row * pitch),
             0);
  home->follows_choice = false;
  home->scroll.content = pitch * (float)rows;
  Scrolled scrolled = gui_scroll_begin(gui, area, &home->scroll);
  Area grid = scrolled_column(scrolled);
  float width = (grid.width + GAP) / (float)columns;
  for (int i = 0; i < (int)home->course.count; i++) {
    int row = i / columns;
    draw_card(ui,
              (Area){grid.x + (float)(i % columns) * width, grid.y + (float)row * pitch,
                     width - GAP, CARD_HEIGHT},
              (size_t)i);
  }
  gui_scroll_end(gui, scrolled, home->scroll.content);
}

static bool head_button(Gui *gui, Area *row, const char *label, ButtonLook look) {
  Area box = area_inset(cut_right(row, gui_button_width(gui, label) + 16), 4, 14);
  return gui_button(gui, box, label, look, NULL);
}

void draw_course(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  Home *home = &ui->home;
  area = area_inset(area, 8, 0);
  Area head = cut_top(&area, 60);
  cut_right(&head, 6);
  if (head_button(gui, &head, "Open a file…", BUTTON_PLAIN))
    run_action(ui, ACTION_OPEN);
  if (head_button(gui, &head,
                  ui->reader.lesson ? "Back to the lesson (Esc)" : "Explore a scene (Esc)",
                  BUTTON_PLAIN))
    course_key(ui, (KeyPress){SDLK_ESCAPE, HOLD_NOTHING});
  if (head_button(gui, &head, "Take the tour (Space)", BUTTON_PRIMARY))
    take_tour(ui);
  Style name = {FACE_BOLD, 26, gui->theme->ink};
  gui_label(gui, cut_left(&head, gui_width(gui, name, "pixelwalk") + 16), name, ALIGN_LEFT,
            "pixelwalk");
  gui_either(gui, head, (Style){FACE_TEXT, 15, gui->theme->muted},
             "How a 3D picture is made, one step at a time|One step at a time");

  Area foot = cut_bottom(&area, 34);
  draw_cards(ui, area);
  const Lesson *chosen = home->course.items[home->chosen];
  Style hint = {FACE_TEXT, 13, gui->theme->muted};
  const char *keys = "Enter or Page Down opens it";
  gui_label(gui, cut_right(&foot, gui_width(gui, hint, keys) + 20), hint, ALIGN_CENTRE, keys);
  gui_name(gui, foot, (Style){FACE_TEXT, 15, gui->theme->ink}, ALIGN_LEFT,
           gui->tip ? gui->tip : chosen->summary);
}
