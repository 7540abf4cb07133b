// How the judge and a runner talk. Everything is a double.
//
// Standard input has a Request and then each call's inputs, as a count and that many numbers.
// RECORD_DESCRIPTOR gets records: a RecordKind, a count and that many numbers.
#ifndef PW_PROTOCOL_H
#define PW_PROTOCOL_H

enum { RECORD_DESCRIPTOR = 3, MOST_OUTPUTS = 1 << 18, MOST_SHOWN = 32, MOST_FRAMES = 48 };

typedef enum {
  REQUEST_CALL,
  REQUEST_HURRIED_CALL, // with less time, once the answer is known to have an endless loop
  REQUEST_INVENT,       // each input is a seed and a level
} Request;

typedef enum {
  RECORD_READY,  // the runner has started
  RECORD_RESULT, // one call's outputs
  RECORD_SHOWN,  // a line, a count, that many numbers, and the name a character at a time
  RECORD_FAULT,  // a Fault, and then addresses in the program, innermost first
} RecordKind;

typedef enum {
  FAULT_MEMORY,
  FAULT_NULL,
  FAULT_OUT_OF_MEMORY,
  FAULT_PAST_BUFFER,
  FAULT_ARRAY_INDEX,
  FAULT_RECURSION,
  FAULT_DIVISION,
  FAULT_ABORT,
  FAULT_EXIT,
  FAULT_TOO_MANY_OUTPUTS,
  FAULT_TOO_SLOW,
  FAULT_COUNT,
} Fault;

#endif
