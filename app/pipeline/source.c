#include "pipeline/source.h"

#include "base/embedded.h"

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

// A run of if statements is one choice, any arm of which may have been taken.
static void light_choice(SourceListing *listing) {
  size_t count = listing->count;
  light_last_statement(listing);
  for (size_t first = count; first-- > 0 && listing->items[first].lit;) {
    if (first < 2 || !starts_with(listing->items[first], "if (") ||
        !starts_with(listing->items[first - 2], "if ("))
      continue;
    listing->items[first - 1].lit = listing->items[first - 2].lit = true;
  }
}

SourceListing source_listing(const char *file, int line) {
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
        light_choice(&listing);
      report_start = 0;
    }
    current.text += current.length + (current.text[current.length] == '\n');
  }
  return listing;
}

int source_statement_line(const char *file, int line) {
  SourceListing listing = source_listing(file, line);
  for (size_t i = listing.count; i-- > 0;)
    if (listing.items[i].lit)
      line = listing.items[i].number;
  free(listing.items);
  return line;
}
