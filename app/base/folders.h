// Listing, making and removing folders.
#ifndef APP_BASE_FOLDERS_H
#define APP_BASE_FOLDERS_H

#include "base/files.h"
#include "base/text.h"

// Sorted, and without the hidden ones. Empty if there is no such folder.
TextList folder_names(const char *folder);

// A link to a folder does not count.
bool is_plain_folder(const char *path);

// Makes any parents too. It may exist already.
bool folder_make(const char *path, Problem *problem);

// With all that is in it. Links are removed, not followed.
void folder_remove(const char *path);

#endif
