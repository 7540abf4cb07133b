// Finds text that leaves its box, is cut off, covers other text or is shortened.
#ifndef TESTS_APP_UI_AUDIT_H
#define TESTS_APP_UI_AUDIT_H

#include "ui/ui.h"

// In the last pass. With `report`, each is printed.
int count_faults(const Ui *ui, bool report);

#endif
