// The bar along the bottom: the timeline, the transport, the step size and the menus.
#include "ui/actions.h"
#include "ui/panels/panels.h"

static PwText position_text(const Session *session) {
  const ShownStep *step = session_step(session);
  if (!step)
    return pw_text("No step");
  PwText text = pw_text("step %s / %s", count_text(step->number).text,
                        count_text(step_count(session->frame, session->stage) - 1).text);
  if (step->subject.has_pixel)
    text =
        pw_text("pixel (%d, %d)  ·  %s", step->subject.pixel.x, step->subject.pixel.y, text.text);
  return step->subject.primitive == PW_NO_PRIMITIVE
             ? text
             : pw_text("primitive %d  ·  %s", step->subject.primitive, text.text);
}

static void draw_timeline(Ui *ui, Area area) {
  Session *session = &ui->session;
  const ShownStep *step = session_step(session);
  double last = step ? (double)(step_count(session->frame, session->stage) - 1) : 0;
  double fraction = last > 0 ? (double)step->number / last : 0;
  if (gui_slider(&ui->gui, cut_left(&area, area.width - 430), widget_id("timeline", 0),
                 &fraction) &&
      step && (uint64_t)llround(fraction * last) != step->number) {
    session_move(session, (Move){.kind = MOVE_TO_STEP, .amount = llround(fraction * last)});
    ui->gui.again = true;
  }
  gui_name(&ui->gui, area, (Style){FACE_TEXT, 13, ui->gui.theme->muted}, ALIGN_RIGHT,
           position_text(session).text);
}

static void draw_buttons(Ui *ui, Area *area) {
  static const struct {
    Icon icon;
    ActionId action;
    const char *tip;
  } buttons[] = {{ICON_FIRST, ACTION_FIRST, "First step (Home)"},
                 {ICON_LEFT, ACTION_BACK, "Step back (Left)"},
                 {ICON_PLAY, ACTION_PLAY, "Play or pause (Space)"},
                 {ICON_RIGHT, ACTION_FORWARD, "Step forward (Right)"},
                 {ICON_LAST, ACTION_LAST, "Last step (End)"}};
  for (size_t i = 0; i < COUNT_OF(buttons); i++) {
    bool play = buttons[i].action == ACTION_PLAY;
    if (play && ui_practising(ui))
      continue;
    if (gui_icon_button(&ui->gui, cut_left(area, 31),
                        play && ui->session.play.on ? ICON_PAUSE : buttons[i].icon,
                        play ? BUTTON_PRIMARY : BUTTON_PLAIN, buttons[i].tip))
      run_action(ui, buttons[i].action);
    cut_left(area, 4);
  }
}

static bool is_switched_on(const Ui *ui, ActionId action) {
  const bool on[ACTION_COUNT] = {[ACTION_SCENE_PANEL] = ui->scene_panel,
                                 [ACTION_INFO_PANEL] = ui->info_panel,
                                 [ACTION_LESSON_PANEL] = ui->reader.lesson && ui->lesson_panel,
                                 [ACTION_NOTES] = ui->notes,
                                 [ACTION_FULL_SCREEN] = ui->full_screen,
                                 [ACTION_THEME] = ui->dark};
  return on[action];
}

// The actions from `first` to `last`, in the order of their table.
static void draw_action_menu(Ui *ui, Area area, const char *label, ActionId first, ActionId last) {
  MenuItems items = {.count = 0};
  for (ActionId action = first; action <= last; action++)
    items.items[items.count++] = (MenuItem){.label = pw_text("%s", actions[action].label),
                                            .shortcut = pw_text("%s", actions[action].shortcut),
                                            .chosen = is_switched_on(ui, action)};
  int choice = gui_menu(&ui->gui, area, widget_id(label, 0), label, &items);
  if (choice >= 0)
    run_action(ui, first + choice);
}

static PwText speed_text(int speed) {
  return pw_text("%s a second", count_text((uint64_t)play_speeds[speed]).text);
}

static void draw_speed(Ui *ui, Area *area) {
  Gui *gui = &ui->gui;
  int *speed = &ui->session.play.speed;
  MenuItems items = {.count = PLAY_SPEED_COUNT};
  for (int i = 0; i < PLAY_SPEED_COUNT; i++)
    items.items[i] = (MenuItem){.label = speed_text(i), .chosen = i == *speed};
  int choice =
      gui_menu(gui, cut_left(area, gui_menu_width(gui, speed_text(PLAY_SPEED_COUNT - 1).text)),
               widget_id("speed", 0), speed_text(*speed).text, &items);
  *speed = choice >= 0 ? choice : *speed;
}

static void draw_stepping_controls(Ui *ui, Area *area) {
  Gui *gui = &ui->gui;
  Session *session = &ui->session;
  const char *const strides[] = {"Operation", stage_has_pixels(session->stage) ? "Pixel" : "Face",
                                 "Primitive", "Stage", NULL};
  session->stride = (Stride)gui_segments(gui, cut_left(area, gui_segments_width(gui, strides)),
                                         strides, (int)session->stride);
  cut_left(area, 10);
  draw_speed(ui, area);
  cut_left(area, 6);
  draw_action_menu(ui, cut_left(area, gui_menu_width(gui, "Run to")), "Run to", ACTION_RUN_TO_PIXEL,
                   ACTION_RUN_TO_NOTABLE_REJECTION);
  cut_left(area, 6);
  draw_break_menu(ui, cut_left(area, gui_menu_width(gui, "Break it")));
}

static void draw_call_controls(Ui *ui, Area *area) {
  for (int next = 0; next < 2; next++) {
    const char *label = next ? "Next wrong call" : "First wrong call";
    if (gui_button(&ui->gui, cut_left(area, gui_button_width(&ui->gui, label)), label, BUTTON_PLAIN,
                   next ? "N" : "G"))
      run_action(ui, next ? ACTION_RUN_TO_REJECTION : ACTION_RUN_TO_PIXEL);
    cut_left(area, 6);
  }
}

void draw_transport(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  gui_card(gui, area);
  area = area_inset(area, 10, 7);
  (ui_practising(ui) ? draw_call_line : draw_timeline)(ui, cut_top(&area, 24));
  cut_top(&area, 4);
  draw_buttons(ui, &area);
  cut_left(&area, 6);
  (ui_practising(ui) ? draw_call_controls : draw_stepping_controls)(ui, &area);

  if (gui_button(gui, cut_right(&area, 34), "?", BUTTON_PLAIN, "List the keys"))
    run_action(ui, ACTION_KEYS);
  cut_right(&area, 6);
  draw_action_menu(ui, cut_right(&area, gui_menu_width(gui, "View")), "View", ACTION_COURSE,
                   ACTION_SCREENSHOT);
  cut_right(&area, 6);
  draw_action_menu(ui, cut_right(&area, gui_menu_width(gui, "File")), "File", ACTION_UNDO,
                   ACTION_QUIT);
}

static void draw_caption_buttons(Ui *ui, Area *row) {
  static const Icon icons[] = {ICON_CROSS, ICON_RIGHT, ICON_LEFT};
  static const ActionId does[] = {ACTION_PRESENT, ACTION_FORWARD, ACTION_BACK};
  for (size_t i = 0; i < COUNT_OF(icons); i++)
    if (gui_icon_button(&ui->gui, area_around(area_centre(cut_right(row, 34)), 30, 28), icons[i],
                        BUTTON_PLAIN, NULL))
      run_action(ui, does[i]);
}

// The room for the sentence is fixed, so that the picture does not jump from step to step.
void draw_caption(Ui *ui, Area *area) {
  Gui *gui = &ui->gui;
  float size = roundf(pw_clamp(area->width / 46, 20, 30) * gui->reading / 1.4F);
  Area caption = area_inset(cut_bottom(area, 5.6F * size), 14, 0);
  cut_top(&caption, 0.35F * size);
  Area heading = cut_top(&caption, 1.7F * size);
  if (!ui->views.still)
    draw_caption_buttons(ui, &heading);

  Style place = {FACE_TEXT, 0.7F * size, gui->theme->muted};
  const char *stage = ui->session.comparand.on ? "Compare" : stage_titles[ui->session.stage];
  gui_label(gui, cut_right(&heading, gui_width(gui, place, stage) + 24), place, ALIGN_CENTRE,
            stage);

  Sentence text;
  const char *title = headline(ui, &text);
  const char *sentence = text.text;

  Style style = {FACE_BOLD, 1.25F * size, gui->theme->ink};
  while (style.size > size / 2 && gui_width(gui, style, title) > heading.width)
    style.size -= 1;
  gui_name(gui, heading, style, ALIGN_LEFT, title);
  style = (Style){FACE_TEXT, size, gui->theme->ink};
  while (style.size > 8 &&
         gui_paragraph_height(gui, caption.width, style, sentence) > caption.height)
    style.size -= 1;
  gui_paragraph(gui, caption, style, sentence);
}
