// Putting off Ctrl-C and its like while something is half done.
#ifndef APP_BASE_INTERRUPTS_H
#define APP_BASE_INTERRUPTS_H

#include <stdbool.h>

// These come in pairs, which may nest and may be on any thread. A SIGINT, SIGTERM, SIGHUP or
// SIGQUIT that arrives in between takes effect at the last release.
void interrupts_hold(void);
void interrupts_release(void);

// From now on Ctrl-C only sets a flag, so that temporary folders can be removed before the end.
void interrupts_catch(void);
bool interrupted(void);

#endif
