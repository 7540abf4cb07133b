#include "pipeline/options.h"

#include "base/text.h"
#include "pipeline/options/group.h"

#include <assert.h>
#include <string.h>

static void set_renderer(Options *options, double value) {
  options->renderer = (Renderer)value;
}

static const Option renderer = {"renderer",
                                "Which method makes the final picture",
                                NO_STAGE,
                                CHOICES("raster", "raytrace", "virtual-image"),
                                .apply = set_renderer,
                                .twins = 2};
static const OptionGroup general_options = {.options = &renderer, .option_count = 1};

const OptionGroup *const option_groups[] = {
    &general_options,       &modelview_options,  &projection_options, &clipping_options,
    &rasterization_options, &shading_options,    &texturing_options,  &display_options,
    &accelerator_options,   &raytracing_options, &virtual_options,    NULL};

int option_count(void) {
  int count = 0;
  for (const OptionGroup *const *group = option_groups; *group; group++)
    count += (*group)->option_count;
  assert(count <= MOST_OPTIONS);
  return count;
}

const Option *option_at(int option) {
  const OptionGroup *const *group = option_groups;
  for (; group[1] && option >= (*group)->option_count; group++)
    option -= (*group)->option_count;
  return &(*group)->options[option];
}

int option_find(const char *key) {
  for (int i = 0; i < option_count(); i++)
    if (strcmp(option_at(i)->key, key) == 0)
      return i;
  return -1;
}

static void choose(Options *options, int option, double value) {
  options->values[option] = value;
  if (option_at(option)->apply)
    option_at(option)->apply(options, value);
}

Options options_default(void) {
  Options options = {.modelview = pw_modelview_kit,
                     .projection = pw_projection_kit,
                     .clipping = pw_clipping_kit,
                     .rasterization = pw_rasterization_kit,
                     .shading = pw_shading_kit,
                     .texturing = pw_texturing_kit,
                     .raytracing = pw_raytracing_kit};
  for (int i = 0; i < option_count(); i++)
    choose(&options, i, option_at(i)->number.initial);
  return options;
}

static Advice advise_key(const char *key) {
  const char *keys[MOST_OPTIONS + 1] = {NULL};
  for (int i = 0; i < option_count(); i++)
    keys[i] = option_at(i)->key;
  return advise_choice(key, keys);
}

bool options_set(Options *options, const char *key, const char *value, Place place,
                 Problem *problem) {
  int index = option_find(key);
  if (index < 0)
    return FAIL(problem, place, "unknown option '%s'. %s", key, advise_key(key).text);

  const Option *option = option_at(index);
  double number = 0;
  if (option->choices) {
    number = find_choice(value, option->choices);
    if (number < 0)
      return FAIL(problem, place, "%s cannot be '%s'. %s", key, value,
                  advise_choice(value, option->choices).text);
  } else if (!text_to_number(value, &number) || number < option->number.least ||
             number > option->number.most || (option->number.whole && number != floor(number))) {
    return FAIL(problem, place, "%s cannot be '%s'. Give a %snumber from %.10g to %.10g.", key,
                value, option->number.whole ? "whole " : "", option->number.least,
                option->number.most);
  }
  choose(options, index, number);
  return true;
}

PwText options_get(const Options *options, int option) {
  const char *const *choices = option_at(option)->choices;
  double value = options->values[option];
  return choices ? pw_text("%s", choices[(int)value]) : pw_text("%.10g", value);
}

bool option_matters(const Options *options, int option, const PwScene *scene) {
  const Option *entry = option_at(option);
  return (!entry->choices || entry->choices[1]) &&
         (!entry->matters || entry->matters(options, scene));
}

Conflict options_conflict(const Options *options, const PwScene *scene) {
  Conflict conflict = {0};
  for (const OptionGroup *const *group = option_groups; *group && !conflict.why; group++)
    if ((*group)->conflict)
      conflict = (*group)->conflict(options, scene);
  return conflict;
}

bool options_have_twins(const Options *options, const PwScene *scene) {
  for (int i = 0; i < option_count(); i++) {
    const Option *option = option_at(i);
    bool followed = option->twins == EVERY_VALUE ||
                    (option->choices ? options->values[i] <= option->twins
                                     : options->values[i] == option->number.initial);
    if (!followed && option_matters(options, i, scene))
      return false;
  }
  for (const OptionGroup *const *group = option_groups; *group; group++)
    if ((*group)->outdoes_twins && (*group)->outdoes_twins(scene))
      return false;
  return true;
}
