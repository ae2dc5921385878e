/* A firmware that says which callbacks it gets. It also ticks once, 500 ms after each power-up. */
#include "iais_lockstep.h"

static void say(iais_link *link, const char *what, const char *line, size_t length)
{
    char text[100];
    snprintf(text, sizeof text, "%s %zu %.20s\r\n", what, length, line);
    iais_write(link, text);
}

static void on_port(iais_link *link, const char *line, size_t length)
{
    say(link, "port", line, length);
}

static void on_radio(iais_link *link, const char *line, size_t length)
{
    say(link, "radio", line, length);
}

static void on_power(iais_link *link, bool is_on)
{
    uint64_t *tick = link->context;
    *tick = link->now + 500;
    iais_write(link, is_on ? "on" : "off");
}

static uint64_t on_advance(iais_link *link)
{
    uint64_t *tick = link->context;
    if (link->now >= *tick) {
        iais_write(link, "tick");
        *tick = IAIS_NEVER;
    }
    return *tick;
}

int main(void)
{
    static const iais_firmware firmware = {on_power, on_port, on_radio, on_advance};
    uint64_t tick = IAIS_NEVER;
    return iais_lockstep_run(&firmware, &tick, stdin, stdout);
}
