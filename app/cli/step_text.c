#include "cli/step_text.h"

#include <ctype.h>
#include <stdio.h>

void print_line(const char *indent, const char *text) {
  fputs(indent, stdout);
  for (; *text; text++)
    putchar(iscntrl((unsigned char)*text) ? ' ' : *text);
  putchar('\n');
}

static void print_matrix(const PwFormulaLine *line, const char *indent) {
  for (int row = 0; row < line->matrix_size; row++) {
    printf("%s  [", indent);
    for (int column = 0; column < line->matrix_size; column++)
      printf(" %8s", pw_entry_text(&line->matrix, row, column).text);
    puts(" ]");
  }
}

void print_explanation(const PwExplanation *explanation, const char *indent, bool with_formula) {
  print_line(indent, explanation->sentence);
  PwText deeper = pw_text("%s  ", indent);
  for (int i = 0; with_formula && i < explanation->line_count; i++) {
    print_line(deeper.text, explanation->lines[i].text);
    print_matrix(&explanation->lines[i], deeper.text);
  }
}
