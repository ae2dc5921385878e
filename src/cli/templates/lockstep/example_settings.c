/* Taking the settings and reading them back, by "What a unit must do" in the manual. */
#include "example.h"

#include <string.h>

/* "ERI ship types" in the manual. */
static const struct {
    short eri_type;
    short ship_type;
} SHIP_TYPES[] = {
    {1500, 79}, {1510, 79}, {1520, 79}, {1530, 80}, {1540, 80}, {1850, 37}, {1900, 49}, {1910, 49},
    {1920, 49}, {8000, 99}, {8010, 79}, {8020, 89}, {8021, 80}, {8022, 80}, {8023, 89}, {8030, 79},
    {8040, 80}, {8050, 79}, {8060, 89}, {8070, 79}, {8080, 89}, {8090, 79}, {8100, 89}, {8110, 79},
    {8120, 89}, {8130, 31}, {8140, 31}, {8150, 99}, {8160, 99}, {8161, 90}, {8162, 90}, {8163, 99},
    {8170, 89}, {8180, 90}, {8210, 79}, {8220, 79}, {8230, 79}, {8240, 79}, {8250, 79}, {8260, 79},
    {8270, 79}, {8280, 79}, {8290, 79}, {8310, 80}, {8320, 80}, {8330, 80}, {8340, 80}, {8350, 80},
    {8360, 80}, {8370, 80}, {8380, 80}, {8390, 80}, {8400, 52}, {8410, 31}, {8420, 31}, {8430, 99},
    {8440, 69}, {8441, 69}, {8442, 58}, {8443, 69}, {8444, 69}, {8450, 99}, {8460, 33}, {8470, 99},
    {8480, 30}, {8490, 99}, {8500, 80}, {8510, 99},
};

/* Returns 0, "not available", for a code that the table lacks. */
static long ship_type_of(long eri_type)
{
    for (size_t row = 0; row < sizeof SHIP_TYPES / sizeof SHIP_TYPES[0]; row++) {
        if (SHIP_TYPES[row].eri_type == eri_type) {
            return SHIP_TYPES[row].ship_type;
        }
    }
    return 0;
}

void settings_reset(settings *ship)
{
    static const settings defaults = {
        .eni = "00000000",
        .blue_cones = 5,
        .tugs = 7,
        .crew = 255,
        .passengers = 8191,
        .personnel = 255,
        .status = 15,
        .eta_hour = 24,
        .eta_minute = 60,
    };
    *ship = defaults;
}

/* An empty field and a value past its range both leave the setting as it is. */
static bool take_number(long *setting, const char *field, int decimals, long highest)
{
    long number = sentence_number(field, decimals);
    if (number < 0 || number > highest) {
        return false;
    }
    *setting = number;
    return true;
}

/* So does a text that is too long, or that a message cannot carry. */
static void take_text(char *setting, size_t room, const char *field)
{
    size_t length = strlen(field);
    for (size_t at = 0; at < length; at++) {
        if (field[at] < ' ' || field[at] > '_') {
            return;
        }
    }
    if (length > 0 && length < room) {
        memcpy(setting, field, length + 1);
    }
}

static void take_piwwssd(settings *ship, const sentence *input)
{
    if (strspn(input->field[1], "0123456789") == 8) {
        take_text(ship->eni, sizeof ship->eni, input->field[1]);
    }
    if (take_number(&ship->eri_type, input->field[2], 0, 9999)) {
        ship->ship_type = ship_type_of(ship->eri_type);
    }
    take_number(&ship->length, input->field[3], 1, 8000);
    take_number(&ship->beam, input->field[4], 1, 1000);
    take_number(&ship->speed_quality, input->field[5], 0, 1);
    take_number(&ship->course_quality, input->field[6], 0, 1);
    take_number(&ship->heading_quality, input->field[7], 0, 1);
    take_number(&ship->internal_b, input->field[8], 1, 8000);
    take_number(&ship->internal_c, input->field[9], 1, 1000);
    take_number(&ship->external_b, input->field[10], 1, 8000);
    take_number(&ship->external_c, input->field[11], 1, 1000);
}

static void take_piwwivd(settings *ship, const sentence *input)
{
    take_number(&ship->rate, input->field[1], 0, 11);
    take_number(&ship->blue_cones, input->field[2], 0, 5);
    take_number(&ship->load, input->field[3], 0, 2);
    take_number(&ship->draught, input->field[4], 2, 2000);
    take_number(&ship->air_draught, input->field[5], 2, 4000);
    take_number(&ship->tugs, input->field[6], 0, 7);
    take_number(&ship->crew, input->field[7], 0, 255);
    take_number(&ship->passengers, input->field[8], 0, 8191);
    take_number(&ship->personnel, input->field[9], 0, 255);
    take_number(&ship->convoy_bow, input->field[10], 1, 8000);
    take_number(&ship->convoy_stern, input->field[11], 1, 8000);
    take_number(&ship->convoy_port, input->field[12], 1, 1000);
    take_number(&ship->convoy_starboard, input->field[13], 1, 1000);
}

/* An inland unit ignores the distances of SSD. */
static void take_ssd(settings *ship, const sentence *input)
{
    take_text(ship->call_sign, sizeof ship->call_sign, input->field[1]);
    take_text(ship->name, sizeof ship->name, input->field[2]);
}

/* An inland unit ignores the draught of VSD. */
static void take_vsd(settings *ship, const sentence *input)
{
    take_number(&ship->ship_type, input->field[1], 0, 255);
    take_number(&ship->persons, input->field[3], 0, 8191);
    take_text(ship->destination, sizeof ship->destination, input->field[4]);
    long hhmmss = sentence_number(input->field[5], 0);
    long hour = hhmmss / 10000;
    long minute = hhmmss / 100 % 100;
    if (hhmmss >= 0 && hour <= 24 && minute <= 60) {
        ship->eta_hour = hour;
        ship->eta_minute = minute;
    }
    take_number(&ship->eta_day, input->field[6], 0, 31);
    take_number(&ship->eta_month, input->field[7], 0, 12);
    take_number(&ship->status, input->field[8], 0, 15);
}

void settings_take(settings *ship, const sentence *input)
{
    if (sentence_is(input, "PIWWSSD")) {
        take_piwwssd(ship, input);
    } else if (sentence_is(input, "PIWWIVD")) {
        take_piwwivd(ship, input);
    } else if (sentence_is(input, "SSD")) {
        take_ssd(ship, input);
    } else if (sentence_is(input, "VSD")) {
        take_vsd(ship, input);
    }
}

/* An antenna outside the hull makes a distance negative. */
static long tenth_rounded_up(long value, long highest)
{
    long rounded = value < 0 ? 0 : (value + 9) / 10;
    return rounded < highest ? rounded : highest;
}

/* With no sensors, the internal antenna is always the one in use. */
dimensions settings_dimensions(const settings *ship)
{
    dimensions size;
    size.to_bow = tenth_rounded_up(ship->length - ship->internal_b + ship->convoy_bow, 511);
    size.to_stern = tenth_rounded_up(ship->internal_b + ship->convoy_stern, 511);
    size.to_port = tenth_rounded_up(ship->internal_c + ship->convoy_port, 63);
    size.to_starboard = tenth_rounded_up(ship->beam - ship->internal_c + ship->convoy_starboard, 63);
    size.draught = tenth_rounded_up(ship->draught, 255);
    return size;
}

/* The two arguments of "%ld.%ld" and of "%ld.%02ld". */
#define TENTHS(value) (value) / 10, (value) % 10
#define HUNDREDTHS(value) (value) / 100, (value) % 100

static void write_ssd(const settings *ship, iais_link *link)
{
    dimensions size = settings_dimensions(ship);
    char call_sign[3 * sizeof ship->call_sign];
    char name[3 * sizeof ship->name];
    sentence_escape(call_sign, ship->call_sign);
    sentence_escape(name, ship->name);
    sentence_write(link, "$AISSD,%s,%s,%ld,%ld,%ld,%ld,1,AI", call_sign, name,
                   size.to_bow, size.to_stern, size.to_port, size.to_starboard);
}

static void write_piwwssd(const settings *ship, iais_link *link)
{
    sentence_write(link, "$PIWWSSD,%s,%ld,%ld.%ld,%ld.%ld,%ld,%ld,%ld,%ld.%ld,%ld.%ld,%ld.%ld,%ld.%ld",
                   ship->eni, ship->eri_type, TENTHS(ship->length), TENTHS(ship->beam),
                   ship->speed_quality, ship->course_quality, ship->heading_quality,
                   TENTHS(ship->internal_b), TENTHS(ship->internal_c),
                   TENTHS(ship->external_b), TENTHS(ship->external_c));
}

static void write_vsd(const settings *ship, iais_link *link)
{
    long draught = settings_dimensions(ship).draught;
    char destination[3 * sizeof ship->destination];
    sentence_escape(destination, ship->destination);
    sentence_write(link, "$AIVSD,%ld,%ld.%ld,%ld,%s,%02ld%02ld00.00,%02ld,%02ld,%ld,0",
                   ship->ship_type, TENTHS(draught), ship->persons, destination,
                   ship->eta_hour, ship->eta_minute, ship->eta_day, ship->eta_month, ship->status);
}

static void write_piwwivd(const settings *ship, iais_link *link)
{
    sentence_write(link, "$PIWWIVD,%ld,%ld,%ld,%ld.%02ld,%ld.%02ld,%ld,%ld,%ld,%ld,%ld.%ld,%ld.%ld,%ld.%ld,%ld.%ld",
                   ship->rate, ship->blue_cones, ship->load,
                   HUNDREDTHS(ship->draught), HUNDREDTHS(ship->air_draught),
                   ship->tugs, ship->crew, ship->passengers, ship->personnel,
                   TENTHS(ship->convoy_bow), TENTHS(ship->convoy_stern),
                   TENTHS(ship->convoy_port), TENTHS(ship->convoy_starboard));
}

void settings_answer(const settings *ship, iais_link *link, const char *wanted)
{
    if (strcmp(wanted, "SSD") == 0) {
        write_ssd(ship, link);
        write_piwwssd(ship, link);
    } else if (strcmp(wanted, "VSD") == 0) {
        write_vsd(ship, link);
        write_piwwivd(ship, link);
    } else if (strcmp(wanted, "IVD") == 0) {
        write_piwwivd(ship, link);
    }
}
