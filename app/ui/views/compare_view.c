// Two settings of one option, side by side or as their difference.
#include "ui/views/views.h"

#include <string.h>

// Starts from the value after the one in use.
static Comparand comparand_for(const Options *options, int option) {
  MenuItems items = option_menu(options, option);
  int next = 0;
  for (int i = 0; i < items.count; i++)
    next = items.items[i].chosen && option_at(option)->choices ? (i + 1) % items.count : next;
  next += items.items[next].chosen && items.count > 1;
  return (Comparand){true, option, items.items[next].label};
}

// These options leave the picture as it is, and change only the work that it takes.
static bool changes_only_work(int option) {
  return option == option_find("raytracing.accelerator") ||
         option == option_find("raytracing.first_hit");
}

// Goes to the buffer in which the option shows.
static void start_comparing(Views *views, int option) {
  Session *session = views->session;
  bool counts = changes_only_work(option);
  LayerChoices choices = compared_layer_choices();
  bool on_counts = choices.items[views->compared_layer].buffer == BUFFER_TESTS;
  for (int i = 0; i < choices.count && counts != on_counts; i++)
    if (choices.items[i].buffer == (counts ? BUFFER_TESTS : BUFFER_COLOR))
      views->compared_layer = i;
  session_compare(session, comparand_for(&session->frame->options, option));
}

void views_toggle_compare(Views *views) {
  Session *session = views->session;
  if (!session->frame)
    return;
  int option = 0; // the renderer, unless the stage has a choice of its own
  for (int i = option_count() - 1; i > 0 && !stage_is_renderer(session->stage); i--)
    option = option_at(i)->stage == session->stage && views->option_matters[i] ? i : option;
  if (session->comparand.on)
    session_compare(session, (Comparand){.on = false});
  else if (session->set_aside.on)
    session_compare(session, session->set_aside);
  else
    start_comparing(views, option);
}

// All that matter would be too many for a menu, so those of another renderer are left to its stage.
static bool is_on_offer(const Views *views, int option) {
  Stage own = option_at(option)->stage;
  Stage shown = views->session->stage;
  bool only_raster = own >= STAGE_PROJECTION && own <= STAGE_RASTERIZATION;
  bool elsewhere =
      stage_is_renderer(shown) ? only_raster : own != NO_STAGE && stage_is_renderer(own);
  return views->option_matters[option] && !elsewhere;
}

static void choose_option(Views *views, Toolbar *toolbar) {
  Session *session = views->session;
  const char *keys[MOST_OPTIONS + 1] = {NULL};
  int options[MOST_OPTIONS] = {0};
  int count = 0;
  int compared = session->comparand.option;
  for (int i = 0; i < option_count(); i++)
    if (i == compared || (count + (i < compared) < MOST_MENU_ITEMS && is_on_offer(views, i))) {
      options[count] = i;
      keys[count++] = option_at(i)->key;
    }

  int before = find_choice(option_at(session->comparand.option)->key, keys);
  int chosen = toolbar_choice(views, toolbar, keys, pw_max_int(before, 0), 0);
  if (chosen != before)
    start_comparing(views, options[chosen]);
}

static const LayerChoice compared_layers[] = {
    {"Colour", LAYER_BUFFER, BUFFER_COLOR},      {"Depth", LAYER_BUFFER, BUFFER_DEPTH},
    {"Normal", LAYER_BUFFER, BUFFER_NORMAL},     {"Diffuse", LAYER_BUFFER, BUFFER_DIFFUSE},
    {"Specular", LAYER_BUFFER, BUFFER_SPECULAR}, {"Overdraw", LAYER_BUFFER, BUFFER_OVERDRAW},
    {"Ray count", LAYER_BUFFER, BUFFER_RAYS},    {"Test count", LAYER_BUFFER, BUFFER_TESTS},
};

LayerChoices compared_layer_choices(void) {
  LayerChoices choices = {.count = COUNT_OF(compared_layers)};
  memcpy(choices.items, compared_layers, sizeof compared_layers);
  return choices;
}

static void draw_toolbar(Views *views, Area *area) {
  static const char *const modes[] = {"Side by side", "Difference", NULL};
  Gui *gui = views->gui;
  Session *session = views->session;
  Toolbar toolbar = {.room = area};
  toolbar.row = toolbar_place(&toolbar, area->width);
  bool leave = gui_button(gui, cut_right(&toolbar.row, gui_button_width(gui, "Compare")), "Compare",
                          BUTTON_ON, "Back to the stage's picture (C)");
  cut_right(&toolbar.row, 7);
  choose_option(views, &toolbar);
  Comparand comparand = session->comparand;
  toolbar_option(views, &toolbar, comparand.option, "Left");
  MenuItems items = option_menu(&session->frame->options, comparand.option);
  for (int i = 0; i < items.count; i++)
    items.items[i].chosen = strcmp(items.items[i].label.text, comparand.value.text) == 0;
  PwText label = pw_text("Right: %s", value_name(comparand.option, comparand.value).text);
  MenuItems shown = named_values(comparand.option, items);
  int choice = gui_menu(gui, toolbar_place(&toolbar, gui_menu_width(gui, label.text)),
                        widget_id("right", 0), label.text, &shown);
  if (choice >= 0)
    session_compare(session, (Comparand){true, comparand.option, items.items[choice].label});

  const char *names[COUNT_OF(compared_layers) + 1] = {NULL};
  for (size_t i = 0; i < COUNT_OF(compared_layers); i++)
    names[i] = compared_layers[i].name;
  views->as_difference = toolbar_choice(views, &toolbar, modes, views->as_difference, INFINITY);
  views->compared_layer = toolbar_choice(views, &toolbar, names, views->compared_layer, 0);
  if (leave)
    views_toggle_compare(views);
}

static bool find_layer(const Views *views, const Frame *frame, Layer *layer) {
  LayerChoice choice = compared_layers[views->compared_layer];
  Stage stage = frame ? buffer_stage(choice.buffer,
                                     comparand_renderer(views->session->result->comparand, frame))
                      : MOST_STAGES;
  if (!frame || !frame->done[stage])
    return false;
  *layer = layer_of(frame, stage, choice, NULL);
  return true;
}

static void draw_side(Views *views, Area area, const Layer *layer, const char *title, int number) {
  PwRect clip = views->gui->canvas.clip;
  Painter painter = draw_pixel_grid(views, pane_begin(views, area, title),
                                    (PixelGrid){.layer = layer,
                                                .camera = &views->cameras[MOST_STAGES],
                                                .id = widget_id("compared", number)});
  draw_cell_values(views, &painter, layer);
  views->gui->canvas.clip = clip;
}

// Both sides use one scale, so that they can be compared by eye.
static LayerSurvey survey_both(Views *views, const Layer *left, const Layer *right) {
  int number = 2 * views->compared_layer + views->as_difference;
  bool known = views->surveyed.known && views->surveyed.stage == MOST_STAGES &&
               views->surveyed.layer == number;
  LayerSurvey survey = views_survey(views, MOST_STAGES, number, left);
  if (!known && !views->as_difference) {
    LayerSurvey other = layer_survey(right);
    survey = views->surveyed.survey =
        (LayerSurvey){pw_min(survey.low, other.low), pw_max(survey.high, other.high),
                      survey.not_numbers + other.not_numbers, 0};
  }
  return survey;
}

void draw_compare_view(Views *views, Area area) {
  const Result *result = views->session->result;

  if (!views->presenting && !views->still)
    draw_toolbar(views, &area);
  Area legend = area_inset(cut_bottom(&area, 24), 2, 2);
  Layer left;
  Layer right;
  if (!find_layer(views, result->frame, &left) || !find_layer(views, result->other, &right)) {
    pane_message(views, area, "Rendering both…");
    return;
  }
  int option = result->comparand.option;
  PwText values[2] = {value_name(option, options_get(&result->frame->options, option)),
                      value_name(option, result->comparand.value)};
  if (views->as_difference) {
    left.kind = LAYER_DIFFERENCE;
    left.other = right.view;
    left.view.about = "Difference; black is none";
  }
  LayerSurvey survey = survey_both(views, &left, &right);
  left.view.low = right.view.low = survey.low;
  left.view.high = right.view.high = survey.high;
  if (views->as_difference) {
    draw_side(views, area, &left,
              pw_text("%s against %s: %zu of %zu pixels differ|%zu pixels differ", values[0].text,
                      values[1].text, survey.not_zero, pw_pixel_count(left.view.size),
                      survey.not_zero)
                  .text,
              0);
  } else {
    // Whichever way gives the larger pictures.
    bool across = area.width / pw_aspect(left.view.size) > area.height;
    float half = floorf(((across ? area.width : area.height) - 7) / 2);
    draw_side(views, (across ? cut_left : cut_top)(&area, half), &left,
              pw_text("%s: %s", option_at(option)->key, values[0].text).text, 0);
    draw_side(views, (across ? cut_right : cut_bottom)(&area, half), &right,
              pw_text("%s: %s", option_at(option)->key, values[1].text).text, 1);
  }
  draw_legend(views, legend, &left, survey, "Scroll to zoom, drag to pan.");
}
