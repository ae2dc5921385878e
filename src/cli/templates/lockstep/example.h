/* What the files of the example share. example.c says what it does and lacks. */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include "iais_lockstep.h"

#define MMSI 211987650L

/* example_sentences.c: the framing of sentences. */

#define LONGEST_SENTENCE 80 /* Without CR LF. */
#define MOST_FIELDS 16

typedef struct {
    /* The name with its talker, and then the fields from 1, decoded. Those that it lacks are empty. */
    char field[MOST_FIELDS][LONGEST_SENTENCE];
} sentence;

/* Returns false unless the line is a sentence with the right checksum. */
bool sentence_parse(sentence *parsed, const char *line, size_t length);
/* `name` is that of a proprietary sentence, or three letters that may follow any talker. */
bool sentence_is(const sentence *parsed, const char *name);
/* The number in steps of 10^-decimals, or -1 if the field is empty or no such number. */
long sentence_number(const char *field, int decimals);
/* `escaped` needs three times the room of `text`. */
void sentence_escape(char *escaped, const char *text);
/* Takes a printf format, and adds the checksum. */
#ifdef __GNUC__
__attribute__((format(printf, 2, 3)))
#endif
void sentence_write(iais_link *link, const char *format, ...);

/* example_settings.c: what a unit keeps in its flash. Sizes are in decimetres, and draughts in centimetres. */

typedef struct {
    char eni[9];
    long eri_type, length, beam;
    long speed_quality, course_quality, heading_quality;
    long internal_b, internal_c, external_b, external_c;

    long rate, blue_cones, load, draught, air_draught, tugs;
    long crew, passengers, personnel;
    long convoy_bow, convoy_stern, convoy_port, convoy_starboard;

    char call_sign[8];
    char name[21];

    long ship_type, persons, status;
    char destination[21];
    long eta_month, eta_day, eta_hour, eta_minute;
} settings;

/* As message 5 has them: in metres, and the draught in decimetres. */
typedef struct {
    long to_bow, to_stern, to_port, to_starboard, draught;
} dimensions;

void settings_reset(settings *ship);
void settings_take(settings *ship, const sentence *input);
void settings_answer(const settings *ship, iais_link *link, const char *wanted);
dimensions settings_dimensions(const settings *ship);

/* example_messages.c: the bits of messages. */

typedef struct {
    /* One byte for each bit. */
    unsigned char bit[424];
    size_t length;
} message;

message message_position(const settings *ship, long blue_sign, long second);
message message_5(const settings *ship);
message message_fi10(const settings *ship);
bool message_equals(const message *one, const message *other);
/* Writes it as VDO. `channel` is "A", "B", or "" for one that is not transmitted. */
void message_write(const message *bits, iais_link *link, const char *channel, unsigned sequence);

#endif
