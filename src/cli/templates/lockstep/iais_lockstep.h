/* The lockstep protocol of iais, for firmware that is built for the host.
 *
 * Fill in an iais_firmware, call iais_lockstep_run from main, and test with
 *
 *     iais run --device exec:./firmware
 *
 * It is C99, allocates nothing and has no global state. The licence is that of iais: MIT or Apache-2.0.
 */
#ifndef IAIS_LOCKSTEP_H
#define IAIS_LOCKSTEP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A longer line of input is dropped whole, with a note on standard error. Its line end does not count. */
#define IAIS_LONGEST_LINE 4096

/* What `advance` returns if nothing is planned. */
#define IAIS_NEVER UINT64_MAX

/* The link to iais. Read `context` and `now`, and change nothing. */
typedef struct iais_link {
    /* What you gave to iais_lockstep_run. */
    void *context;
    /* Milliseconds since the process started. They go on while the power is off. */
    uint64_t now;

    FILE *out;
    bool is_powered;
    bool has_output;
} iais_link;

/* Any of these may be NULL. While the power is off, only `power` is called.
 *
 * A line comes without its line end, and with a NUL after it. It is valid until the callback returns. */
typedef struct iais_firmware {
    /* The supply has changed. The first call of all is this one, with `is_on`, at time 0. */
    void (*power)(iais_link *link, bool is_on);

    /* A line has arrived on the presentation port. Sensor sentences come this way too. */
    void (*port)(iais_link *link, const char *line, size_t length);

    /* A message is heard on the radio. It comes as a !AIVDM sentence, or as several in a row. */
    void (*radio)(iais_link *link, const char *line, size_t length);

    /* Do all that is due at link->now, and return the time at which the next thing is due. It may be called
     * sooner, and several times at one instant. It is always called after input, before time moves on. */
    uint64_t (*advance)(iais_link *link);
} iais_firmware;

/* Writes one whole line to the presentation port, with or without its line end. Call it from any callback. */
void iais_write(iais_link *link, const char *line);

/* Serves iais until `in` ends. Returns the exit status for main: 0, or 1 after a message on standard error. */
int iais_lockstep_run(const iais_firmware *firmware, void *context, FILE *in, FILE *out);

#ifdef __cplusplus
}
#endif

#endif
