/* Half of a firmware, to show how one is joined to iais_lockstep.h. This file has its callbacks and its schedule.
 *
 *     cc -std=c99 -o firmware *.c
 *     echo 'transmitter: none' > bench.yaml
 *     iais run voyage-data queries --device exec:./firmware --bench bench.yaml
 *
 * It takes PIWWSSD, PIWWIVD, SSD and VSD, answers queries, and sends message 1, message 5 and FI 10.
 * With that it passes every case of the suites well-formed, static-data, voyage-data, identity, message-5,
 * eri-codes, convoy, inland-priority, short-sentences, configuration and queries, and some of the others.
 *
 * It has no receiver, no sensors, no password, no BBM, ABM or AIR, and reports every 10 s whatever the status or
 * the rate code. So a full run fails. Declare `transmitter: none` in a bench file, or iais asks for message 5
 * over the air to save time, and `interrogation` fails too.
 */
#include "example.h"

#define SECOND UINT64_C(1000)
#define LISTENING (60 * SECOND)
#define REPORT_INTERVAL (10 * SECOND)
#define STATIC_PERIOD (360 * SECOND)
/* Long enough for the other sentences of the same change to arrive. */
#define CHANGE_DELAY (5 * SECOND)
#define BLUE_SIGN_LIFE (2 * SECOND)

/* What a loss of power takes away. */
typedef struct {
    uint64_t on_air_from;
    uint64_t next_vdo, next_report, next_pair;
    unsigned reports_sent, pairs_sent;
    long blue_sign;
    uint64_t blue_sign_until;
} memory;

/* The process outlasts `#power off`, so a variable will do for the flash. */
typedef struct {
    settings flash;
    memory ram;
} unit;

static uint64_t earlier(uint64_t one, uint64_t other)
{
    return one < other ? one : other;
}

static const char *channel_in_turn(unsigned count)
{
    return count % 2 == 0 ? "A" : "B";
}

static void on_power(iais_link *link, bool is_on)
{
    unit *self = link->context;
    if (is_on) {
        memory fresh = {0};
        fresh.on_air_from = link->now + LISTENING;
        fresh.next_vdo = link->now + SECOND;
        fresh.next_report = fresh.on_air_from;
        fresh.next_pair = fresh.on_air_from + CHANGE_DELAY;
        self->ram = fresh;
    }
}

static void take_blue_sign(memory *ram, const sentence *vsd, uint64_t now)
{
    long flags = sentence_number(vsd->field[9], 0);
    if (flags >= 0 && flags <= 15) {
        ram->blue_sign = flags < 12 ? flags / 4 : 0;
        ram->blue_sign_until = now + BLUE_SIGN_LIFE;
    }
}

/* Only a change that shows in message 5 or FI 10 is announced. */
static void take_settings(unit *self, const sentence *input, uint64_t now)
{
    message old_5 = message_5(&self->flash);
    message old_fi10 = message_fi10(&self->flash);
    settings_take(&self->flash, input);
    message new_5 = message_5(&self->flash);
    message new_fi10 = message_fi10(&self->flash);

    bool has_changed = !message_equals(&old_5, &new_5) || !message_equals(&old_fi10, &new_fi10);
    if (has_changed && now >= self->ram.on_air_from) {
        self->ram.next_pair = earlier(self->ram.next_pair, now + CHANGE_DELAY);
    }
}

static void on_port(iais_link *link, const char *line, size_t length)
{
    unit *self = link->context;
    sentence input;
    if (!sentence_parse(&input, line, length)) {
        return;
    }
    if (sentence_is(&input, "AIQ")) {
        settings_answer(&self->flash, link, input.field[1]);
        return;
    }
    if (sentence_is(&input, "VSD")) {
        take_blue_sign(&self->ram, &input, link->now);
    }
    take_settings(self, &input, link->now);
}

static void write_position(const unit *self, iais_link *link, const char *channel)
{
    long blue_sign = link->now < self->ram.blue_sign_until ? self->ram.blue_sign : 0;
    long second = (long)(link->now / SECOND % 60);
    message position = message_position(&self->flash, blue_sign, second);
    message_write(&position, link, channel, 0);
}

static void send_pair(unit *self, iais_link *link)
{
    unsigned count = self->ram.pairs_sent++;
    message maritime = message_5(&self->flash);
    message inland = message_fi10(&self->flash);
    message_write(&maritime, link, channel_in_turn(count), count);
    message_write(&inland, link, channel_in_turn(count), count);
}

static uint64_t on_advance(iais_link *link)
{
    unit *self = link->context;
    memory *ram = &self->ram;
    if (link->now >= ram->next_vdo) {
        write_position(self, link, "");
        ram->next_vdo += SECOND;
    }
    if (link->now >= ram->next_report) {
        write_position(self, link, channel_in_turn(ram->reports_sent++));
        ram->next_report += REPORT_INTERVAL;
    }
    if (link->now >= ram->next_pair) {
        send_pair(self, link);
        ram->next_pair = link->now + STATIC_PERIOD;
    }
    return earlier(ram->next_vdo, earlier(ram->next_report, ram->next_pair));
}

int main(void)
{
    static const iais_firmware firmware = {
        .power = on_power,
        .port = on_port,
        .radio = NULL,
        .advance = on_advance,
    };
    static unit self;
    settings_reset(&self.flash);
    return iais_lockstep_run(&firmware, &self, stdin, stdout);
}
