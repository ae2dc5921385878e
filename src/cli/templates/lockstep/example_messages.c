/* The bits of messages, by "Messages and sentences" in the manual, and their VDO sentences. */
#include "example.h"

#include <string.h>

/* The host has no receiver, so the ship lies at a made-up place, in steps of 1/600000 degree. */
#define LONGITUDE (7 * 600000L)
#define LATITUDE (50 * 600000L)

#define CHARACTERS_A_SENTENCE 60

static void put(message *bits, int width, long value)
{
    while (width-- > 0) {
        bits->bit[bits->length++] = (unsigned char)((unsigned long)value >> width & 1);
    }
}

static void put_text(message *bits, size_t characters, const char *text)
{
    size_t length = strlen(text);
    for (size_t at = 0; at < characters; at++) {
        put(bits, 6, at < length ? text[at] : '@');
    }
}

static message start(long type)
{
    message bits = {{0}, 0};
    put(&bits, 6, type);
    put(&bits, 2, 0); /* repeat */
    put(&bits, 30, MMSI);
    return bits;
}

static long at_most(long value, long highest)
{
    return value < highest ? value : highest;
}

message message_position(const settings *ship, long blue_sign, long second)
{
    message bits = start(1);
    put(&bits, 4, ship->status);
    put(&bits, 8, 128); /* turn: not available */
    put(&bits, 10, 0);  /* speed */
    put(&bits, 1, 0);   /* accuracy */
    put(&bits, 28, LONGITUDE);
    put(&bits, 27, LATITUDE);
    put(&bits, 12, 3600); /* course: not available */
    put(&bits, 9, 511);   /* heading: not available */
    put(&bits, 6, second);
    put(&bits, 2, blue_sign);
    put(&bits, 3, 0);  /* spare */
    put(&bits, 1, 0);  /* raim */
    put(&bits, 19, 0); /* radio: it reserves no slot */
    return bits;
}

message message_5(const settings *ship)
{
    dimensions size = settings_dimensions(ship);
    message bits = start(5);
    put(&bits, 2, 1);  /* version */
    put(&bits, 30, 0); /* imo */
    put_text(&bits, 7, ship->call_sign);
    put_text(&bits, 20, ship->name);
    put(&bits, 8, ship->ship_type);
    put(&bits, 9, size.to_bow);
    put(&bits, 9, size.to_stern);
    put(&bits, 6, size.to_port);
    put(&bits, 6, size.to_starboard);
    put(&bits, 4, 15); /* fix_type: internal GNSS */
    put(&bits, 4, ship->eta_month);
    put(&bits, 5, ship->eta_day);
    put(&bits, 5, ship->eta_hour);
    put(&bits, 6, ship->eta_minute);
    put(&bits, 8, size.draught);
    put_text(&bits, 20, ship->destination);
    put(&bits, 1, 1); /* dte: no display */
    put(&bits, 1, 0); /* spare */
    return bits;
}

message message_fi10(const settings *ship)
{
    message bits = start(8);
    put(&bits, 2, 0);    /* spare */
    put(&bits, 10, 200); /* dac */
    put(&bits, 6, 10);   /* fi */
    put_text(&bits, 8, ship->eni);
    put(&bits, 13, at_most(ship->length + ship->convoy_bow + ship->convoy_stern, 8000));
    put(&bits, 10, at_most(ship->beam + ship->convoy_port + ship->convoy_starboard, 1000));
    put(&bits, 14, ship->eri_type);
    put(&bits, 3, ship->blue_cones);
    put(&bits, 11, ship->draught);
    put(&bits, 2, ship->load);
    put(&bits, 1, ship->speed_quality);
    put(&bits, 1, ship->course_quality);
    put(&bits, 1, ship->heading_quality);
    put(&bits, 8, 0); /* spare */
    return bits;
}

bool message_equals(const message *one, const message *other)
{
    return one->length == other->length && memcmp(one->bit, other->bit, one->length) == 0;
}

static char character_at(const message *bits, size_t index)
{
    int value = 0;
    for (size_t at = index * 6; at < index * 6 + 6; at++) {
        value = value * 2 + (at < bits->length ? bits->bit[at] : 0);
    }
    return (char)(value + (value < 40 ? 48 : 56));
}

void message_write(const message *bits, iais_link *link, const char *channel, unsigned sequence)
{
    size_t characters = (bits->length + 5) / 6;
    size_t total = (characters + CHARACTERS_A_SENTENCE - 1) / CHARACTERS_A_SENTENCE;
    char digit[2] = "";
    if (total > 1) {
        digit[0] = (char)('0' + sequence % 10);
    }
    size_t index = 0;
    for (size_t number = 1; number <= total; number++) {
        char data[CHARACTERS_A_SENTENCE + 1] = "";
        for (size_t at = 0; at < CHARACTERS_A_SENTENCE && index < characters; at++) {
            data[at] = character_at(bits, index++);
        }
        size_t fill = number == total ? characters * 6 - bits->length : 0;
        sentence_write(link, "!AIVDO,%zu,%zu,%s,%s,%s,%zu", total, number, digit, channel, data, fill);
    }
}
