#include "pipeline/source.h"

#include "base/embedded.h"
#include "common/wording.h"

#include <string.h>

static const char *first_word(SourceLine line) {
  return line.text + strspn(line.text, " ");
}

static bool starts_with(SourceLine line, const char *prefix) {
  return strncmp(first_word(line), prefix, strlen(prefix)) == 0;
}

static bool ends_with_one_of(SourceLine line, const char *characters) {
  return line.length > 0 && strchr(characters, line.text[line.length - 1]);
}

static bool is_code(SourceLine line) {
  return line.length > 0 && !starts_with(line, "//");
}

static bool is_reporting(SourceLine line) {
  return starts_with(line, "PW_STEP(") || starts_with(line, "PW_FACE_STEP(") ||
         starts_with(line, "pw_about_");
}

static bool ends_statement(SourceLine line) {
  const char *semicolon = memchr(line.text, ';', (size_t)line.length);
  return !is_code(line) || ends_with_one_of(line, ";{}") ||
         (semicolon && strncmp(semicolon, "; //", 4) == 0);
}

static bool opens(SourceLine line, SourceLine closing_brace) {
  return is_code(line) && !starts_with(line, "}") &&
         first_word(line) - line.text <= first_word(closing_brace) - closing_brace.text;
}

// Lights the last statement of the listing so far, which may run over several lines. One that ends
// in a brace, such as a loop or an initialiser, is lit from where it opens.
static void light_last_statement(SourceListing *listing) {
  size_t end = listing->count;
  while (end > 0 && !is_code(listing->items[end - 1]))
    end--;
  for (size_t i = end; i > 0; i--) {
    SourceLine last = listing->items[end - 1];
    listing->items[i - 1].lit = true;
    if (starts_with(last, "}") ? opens(listing->items[i - 1], last)
                               : i == 1 || ends_statement(listing->items[i - 2]))
      break;
  }
}

static bool holds(SourceLine line, const char *piece) {
  return is_code(line) && strstr(pw_text("%.*s", line.length, line.text).text, piece);
}

// The nearest line before `step` that holds the piece, or else the first after it; or the count.
static size_t find_piece(const SourceListing *listing, size_t step, const char *piece) {
  for (size_t i = step; i-- > 0;)
    if (holds(listing->items[i], piece))
      return i;
  while (step < listing->count && !holds(listing->items[step], piece))
    step++;
  return step;
}

static void light_piece(SourceListing *listing, size_t step, PwText piece) {
  char *dots = strstr(piece.text, "...");
  if (dots)
    *dots = '\0';
  size_t first = find_piece(listing, step, piece.text);
  // A statement may have been broken after its equals sign.
  if (first > 0 && first < listing->count && ends_with_one_of(listing->items[first - 1], "="))
    listing->items[first - 1].lit = true;
  for (size_t i = first; i < listing->count; i++) {
    SourceLine line = listing->items[i];
    listing->items[i].lit = is_code(line);
    bool member = i + 1 < listing->count && starts_with(listing->items[i + 1], ".");
    if (dots ? i + 1 >= step : ends_statement(line) || member || starts_with(line, "."))
      break;
  }
}

SourceListing source_listing(const char *file, int line, const char *statements) {
  size_t step = 0; // how many lines of the listing come before it
  SourceListing listing = {0};
  const EmbeddedFile *source = embedded_find(embedded_sources, file);
  int report_start = 0; // of the reporting statement being skipped
  SourceLine current = {.text = source ? (const char *)source->data : "", .number = 1};
  for (; *current.text; current.number++) {
    current.length = (int)strcspn(current.text, "\n");
    if (report_start == 0 && is_reporting(current))
      report_start = current.number;
    if (report_start == 0) {
      LIST_ADD(listing, current);
    } else if (ends_with_one_of(current, ";")) {
      // Compilers differ on which line of a macro's call is its own.
      if (line >= report_start && line <= current.number)
        step = listing.count;
      report_start = 0;
    }
    current.text += current.length + (current.text[current.length] == '\n');
  }
  size_t count = listing.count;
  listing.count = statements ? count : step;
  if (!statements)
    light_last_statement(&listing);
  listing.count = count;
  while (statements && *statements && step > 0) {
    size_t length = strcspn(statements, "|");
    light_piece(&listing, step, pw_text("%.*s", (int)length, statements));
    statements += length + (statements[length] == '|');
  }
  return listing;
}

bool source_is_shown(const char *file) {
  const EmbeddedFile *source = embedded_find(embedded_sources, file);
  return source && source->data[0] != 0;
}

int source_statement_line(const char *file, int line, const char *statements) {
  SourceListing listing = source_listing(file, line, statements);
  for (size_t i = listing.count; i-- > 0;)
    if (listing.items[i].lit)
      line = listing.items[i].number;
  free(listing.items);
  return line;
}
