/* The lockstep protocol of iais. See iais_lockstep.h. */
#include "iais_lockstep.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    /* With room for a CR and the NUL. */
    char text[IAIS_LONGEST_LINE + 2];
    size_t length;
    bool is_too_long;
} input_line;

/* Returns false at the end of the input. It reads bytes, since fgets would hide a NUL in the line. */
static bool read_line(FILE *in, input_line *line)
{
    int byte = getc(in);
    if (byte == EOF) {
        return false;
    }
    line->length = 0;
    line->is_too_long = false;
    for (; byte != EOF && byte != '\n'; byte = getc(in)) {
        if (line->length <= IAIS_LONGEST_LINE) {
            line->text[line->length++] = (char)byte;
        } else {
            line->is_too_long = true;
        }
    }
    if (line->length > 0 && line->text[line->length - 1] == '\r') {
        line->length--;
    }
    if (line->length > IAIS_LONGEST_LINE) {
        line->is_too_long = true;
    }
    line->text[line->length] = '\0';
    return true;
}

/* What follows the prefix, or NULL if the text has another start. */
static const char *after(const char *prefix, const char *text)
{
    size_t length = strlen(prefix);
    return strncmp(text, prefix, length) == 0 ? text + length : NULL;
}

/* strtoull would take a sign, and wrap a negative time round. */
static bool parse_time(const char *text, uint64_t *time)
{
    *time = 0;
    do {
        if (*text < '0' || *text > '9') {
            return false;
        }
        uint64_t digit = (uint64_t)(*text - '0');
        if (*time > (UINT64_MAX - digit) / 10) {
            return false;
        }
        *time = *time * 10 + digit;
    } while (*++text != '\0');
    return true;
}

static void switch_power(const iais_firmware *firmware, iais_link *link, bool is_on)
{
    if (link->is_powered == is_on) {
        return;
    }
    link->is_powered = is_on;
    if (firmware->power != NULL) {
        firmware->power(link, is_on);
    }
}

/* iais gives all lines of one answer the same time, so time must stop at the first instant with output. */
static void run_until(const iais_firmware *firmware, iais_link *link, uint64_t until)
{
    for (;;) {
        bool is_running = link->is_powered && firmware->advance != NULL;
        uint64_t next = is_running ? firmware->advance(link) : IAIS_NEVER;
        if (link->has_output || link->now >= until) {
            return;
        }
        /* A firmware that names the present or the past must not hold time still. */
        if (next <= link->now) {
            next = link->now + 1;
        }
        link->now = next < until ? next : until;
    }
}

static bool answer_run(const iais_firmware *firmware, iais_link *link, const char *time)
{
    uint64_t until;
    if (!parse_time(time, &until)) {
        fprintf(stderr, "iais_lockstep: `#run %.40s` gives no time in milliseconds\n", time);
        return false;
    }
    run_until(firmware, link, until);
    link->has_output = false;
    fprintf(link->out, "#now %" PRIu64 "\n", link->now);
    if (fflush(link->out) != 0 || ferror(link->out)) {
        fputs("iais_lockstep: cannot write the output\n", stderr);
        return false;
    }
    return true;
}

/* Returns false if the protocol cannot go on. An unknown directive is ignored. */
static bool take_line(const iais_firmware *firmware, iais_link *link, const input_line *line)
{
    const char *time = after("#run ", line->text);
    const char *heard = after("#air ", line->text);
    if (line->is_too_long) {
        fprintf(stderr, "iais_lockstep: dropped a line of over %d characters\n", IAIS_LONGEST_LINE);
    } else if (time != NULL) {
        return answer_run(firmware, link, time);
    } else if (strcmp(line->text, "#power on") == 0) {
        switch_power(firmware, link, true);
    } else if (strcmp(line->text, "#power off") == 0) {
        switch_power(firmware, link, false);
    } else if (link->is_powered && heard != NULL && firmware->radio != NULL) {
        firmware->radio(link, heard, line->length - (size_t)(heard - line->text));
    } else if (link->is_powered && line->text[0] != '#' && firmware->port != NULL) {
        firmware->port(link, line->text, line->length);
    }
    return true;
}

void iais_write(iais_link *link, const char *line)
{
    size_t length = strlen(line);
    while (length > 0 && (line[length - 1] == '\r' || line[length - 1] == '\n')) {
        length--;
    }
    /* No queue is needed: time stands still until the next #now, which therefore dates this line rightly. */
    fwrite(line, 1, length, link->out);
    putc('\n', link->out);
    link->has_output = true;
}

int iais_lockstep_run(const iais_firmware *firmware, void *context, FILE *in, FILE *out)
{
    iais_link link;
    input_line line;
    link.context = context;
    link.now = 0;
    link.out = out;
    link.is_powered = false;
    link.has_output = false;

    switch_power(firmware, &link, true);
    while (read_line(in, &line)) {
        if (!take_line(firmware, &link, &line)) {
            return 1;
        }
    }
    if (ferror(in)) {
        fputs("iais_lockstep: cannot read the input\n", stderr);
        return 1;
    }
    return 0;
}
