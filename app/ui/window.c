#include "ui/window.h"

#include "ui/actions.h"

#include <SDL.h>

static const PwSize USUAL_SIZE = {1280, 720};

enum { POLL_MS = 250, LEAST_FRAME_MS = 14 };

typedef struct {
  Ui *ui;
  SDL_Window *window;
  PwSize pixels;
  bool full_screen;
  bool stale; // something has happened since the last pass
  Sentence title;
  double last_pass, last_poll;
} Window;

static void wake(void) {
  SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

static void pass(Window *window) {
  SDL_Surface *surface = SDL_GetWindowSurface(window->window);
  int width = 0;
  SDL_GetWindowSize(window->window, &width, NULL);
  if (surface && surface->w > 0 && surface->h > 0 && width > 0) {
    window->pixels = (PwSize){surface->w, surface->h};
    window->ui->density = (float)surface->w / (float)width;
  }
  window->last_pass = clock_milliseconds();
  window->stale = false;
  ui_pass(window->ui, window->pixels, window->last_pass);
}

static void present(Window *window) {
  const Canvas *canvas = &window->ui->gui.canvas;
  SDL_Surface *surface = SDL_GetWindowSurface(window->window);
  if (surface) {
    SDL_ConvertPixels(pw_min_int(canvas->size.width, surface->w),
                      pw_min_int(canvas->size.height, surface->h), SDL_PIXELFORMAT_RGB888,
                      canvas->pixels, 4 * canvas->size.width, surface->format->format,
                      surface->pixels, surface->pitch);
    SDL_UpdateWindowSurface(window->window);
  }
  Sentence title = ui_title(window->ui);
  if (strcmp(title.text, window->title.text) != 0)
    SDL_SetWindowTitle(window->window, (window->title = title).text);
  if (window->full_screen != window->ui->full_screen) {
    window->full_screen = window->ui->full_screen;
    SDL_SetWindowFullscreen(window->window,
                            window->full_screen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
  }
}

static void move_mouse(Window *window, int x, int y) {
  Gui *gui = &window->ui->gui;
  float factor = window->ui->density / gui->canvas.scale;
  gui->mouse.position = (PwVec2){((float)x + 0.5F) * factor, ((float)y + 0.5F) * factor};
}

// Each press and release gets a pass of its own, so that none is lost however quickly they come.
static void handle_button(Window *window, const SDL_MouseButtonEvent *event) {
  Mouse *mouse = &window->ui->gui.mouse;
  move_mouse(window, event->x, event->y);
  mouse->down = mouse->pressed = event->type == SDL_MOUSEBUTTONDOWN;
  mouse->released = !mouse->down;
  mouse->twice = event->clicks == 2;
  if (mouse->pressed)
    mouse->panning = event->button != SDL_BUTTON_LEFT || (SDL_GetModState() & KMOD_SHIFT);
  pass(window);
}

static void handle_key(Window *window, const SDL_Keysym *key) {
  bool control = key->mod & (KMOD_CTRL | KMOD_GUI);
  bool shift = key->mod & KMOD_SHIFT;
  // On some keyboards the digits need Shift, so they go by position.
  bool digit = key->scancode >= SDL_SCANCODE_1 && key->scancode <= SDL_SCANCODE_8 && !shift;
  if (key->scancode >= SDL_SCANCODE_LCTRL && key->scancode <= SDL_SCANCODE_RGUI)
    return;
  if (control && key->sym == SDLK_v && window->ui->gui.entry.owner != 0) {
    char *pasted = SDL_GetClipboardText();
    ui_text(window->ui, pasted);
    SDL_free(pasted);
    return;
  }
  bool typing = window->ui->gui.entry.owner != 0;
  ui_key(window->ui,
         (KeyPress){digit ? SDLK_1 + (SDL_Keycode)(key->scancode - SDL_SCANCODE_1) : key->sym,
                    (Holding)((control ? HOLD_CONTROL : 0) | (shift ? HOLD_SHIFT : 0))});
  if (typing && window->ui->gui.entry.committed)
    pass(window);
}

static void handle(Window *window, const SDL_Event *event) {
  switch (event->type) {
  case SDL_QUIT:
    ui_request_quit(window->ui);
    break;
  case SDL_KEYDOWN:
    handle_key(window, &event->key.keysym);
    break;
  case SDL_TEXTINPUT:
    ui_text(window->ui, event->text.text);
    break;
  case SDL_MOUSEMOTION:
    move_mouse(window, event->motion.x, event->motion.y);
    break;
  case SDL_MOUSEBUTTONDOWN:
  case SDL_MOUSEBUTTONUP:
    handle_button(window, &event->button);
    break;
  case SDL_MOUSEWHEEL:
    window->ui->gui.mouse.wheel += (float)event->wheel.y;
    break;
  case SDL_DROPFILE:
    ui_request_open(window->ui, event->drop.file);
    SDL_free(event->drop.file);
    break;
  case SDL_DROPTEXT:
    SDL_free(event->drop.file);
    break;
  default:
    break;
  }
  window->stale = true;
}

// Sleeps until there is input, news from the worker, a due pass, or files to look at.
static void run_loop(Window *window) {
  while (!window->ui->quit) {
    int due = window->stale ? 0 : ui_next_pass_in(window->ui);
    double next_pass = due < 0 ? INFINITY : window->last_pass + pw_max_int(due, LEAST_FRAME_MS);
    double wait = fmin(next_pass, window->last_poll + POLL_MS) - clock_milliseconds();
    SDL_Event event;
    if (wait > 0 ? SDL_WaitEventTimeout(&event, (int)ceil(wait)) : SDL_PollEvent(&event))
      do
        handle(window, &event);
      while (!window->ui->quit && SDL_PollEvent(&event));

    double now = clock_milliseconds();
    if (now >= window->last_poll + POLL_MS) {
      window->last_poll = now;
      window->stale = ui_poll(window->ui) || window->stale;
    }
    if (now >= next_pass) {
      pass(window);
      present(window);
    }
  }
}

static PwSize choose_size(PwSize asked) {
  SDL_Rect screen;
  if (asked.width > 0 || SDL_GetDisplayUsableBounds(0, &screen) != 0)
    return asked.width > 0 ? asked : USUAL_SIZE;
  return (PwSize){pw_min_int(pw_max_int(USUAL_SIZE.width, screen.w * 2 / 3), screen.w),
                  pw_min_int(pw_max_int(USUAL_SIZE.height, screen.h * 2 / 3), screen.h)};
}

static SDL_Window *open_window(PwSize size, Problem *problem) {
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1"); // Ctrl-C ends the program, as in any other
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  // With no display, SDL falls back on a driver whose windows nobody can see.
  const char *driver = SDL_Init(SDL_INIT_VIDEO) == 0 ? SDL_GetCurrentVideoDriver() : NULL;
  if (!driver || (!SDL_getenv("SDL_VIDEODRIVER") &&
                  (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0))) {
    problem_write(problem, NOWHERE,
                  "there is no display to open a window on. Add --screenshot OUT.png, or use "
                  "'pixelwalk render'.");
    return NULL;
  }
  if (strcmp(driver, "x11") == 0) // which can show plain memory without OpenGL
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
  size = choose_size(size);
  SDL_Window *window =
      SDL_CreateWindow("pixelwalk", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.width,
                       size.height, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  if (window && SDL_GetWindowSurface(window))
    return window;
  problem_write(problem, NOWHERE,
                "cannot open a window: %s. Add --screenshot OUT.png to do without one.",
                SDL_GetError());
  return NULL;
}

bool window_run(const UiStart *start, Problem *problem) {
  Window window = {
      .window = open_window(start->window, problem), .pixels = USUAL_SIZE, .stale = true};
  if (window.window) {
    SDL_SetWindowMinimumSize(window.window, SMALLEST_WINDOW_WIDTH, SMALLEST_WINDOW_HEIGHT);
    window.ui = ui_create(start, wake);
    pass(&window);
    window.stale = true;
    run_loop(&window);
    // At once, though the worker may be slow to finish reading a model.
    SDL_HideWindow(window.window);
    ui_destroy(window.ui);
    SDL_DestroyWindow(window.window);
  } else {
    lesson_destroy(start->lesson);
  }
  SDL_Quit();

  return window.window != NULL;
}

bool window_screenshot(const UiStart *start, const char *path, Problem *problem) {
  Ui *ui = ui_create(start, NULL);
  ui_settle(ui, start->window.width > 0 ? start->window : USUAL_SIZE);
  bool ok = ui_save_picture(ui, path, problem);
  ui_destroy(ui);
  return ok;
}
