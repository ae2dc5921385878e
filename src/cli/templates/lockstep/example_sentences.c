/* The framing of sentences, by "Sentences on the port" in the manual. */
#include "example.h"

#include <stdarg.h>
#include <string.h>

static int checksum(const char *text, size_t length)
{
    int sum = 0;
    for (size_t at = 0; at < length; at++) {
        sum ^= (unsigned char)text[at];
    }
    return sum;
}

static int hex_digit(char digit)
{
    if (digit >= '0' && digit <= '9') {
        return digit - '0';
    }
    return digit >= 'A' && digit <= 'F' ? digit - 'A' + 10 : -1;
}

/* Returns -1 unless the text starts with two hexadecimal digits. */
static int hex_byte(const char *text)
{
    int high = hex_digit(text[0]);
    int low = high < 0 ? -1 : hex_digit(text[1]);
    return low < 0 ? -1 : high * 16 + low;
}

bool sentence_parse(sentence *parsed, const char *line, size_t length)
{
    if (length < 4 || length > LONGEST_SENTENCE || line[0] != '$') {
        return false;
    }
    size_t star = length - 3;
    if (line[star] != '*' || hex_byte(line + star + 1) != checksum(line + 1, star - 1)) {
        return false;
    }
    memset(parsed, 0, sizeof *parsed);
    size_t field = 0;
    size_t filled = 0;
    for (size_t at = 1; at < star && field < MOST_FIELDS; at++) {
        int escaped = line[at] == '^' ? hex_byte(line + at + 1) : -1;
        if (line[at] == ',') {
            field++;
            filled = 0;
        } else if (escaped >= 0) {
            parsed->field[field][filled++] = (char)escaped;
            at += 2;
        } else {
            parsed->field[field][filled++] = line[at];
        }
    }
    return true;
}

bool sentence_is(const sentence *parsed, const char *name)
{
    const char *own = parsed->field[0];
    bool has_talker = own[0] != 'P' && strlen(own) == 5;
    return strcmp(has_talker ? own + 2 : own, name) == 0;
}

long sentence_number(const char *field, int decimals)
{
    /* Past every range, and far from the end of a 32-bit long. */
    const long too_large = 1000000;
    long number = 0;
    bool has_digit = false;
    bool has_point = false;
    for (; *field != '\0'; field++) {
        if (*field == '.' && !has_point) {
            has_point = true;
            continue;
        }
        if (*field < '0' || *field > '9' || number > too_large) {
            return -1;
        }
        has_digit = true;
        if (has_point && decimals == 0) {
            continue;
        }
        number = number * 10 + (*field - '0');
        if (has_point) {
            decimals--;
        }
    }
    for (; decimals > 0; decimals--) {
        number *= 10;
    }
    return has_digit ? number : -1;
}

void sentence_escape(char *escaped, const char *text)
{
    for (; *text != '\0'; text++) {
        if (strchr("!$*,\\^~", *text) != NULL) {
            escaped += sprintf(escaped, "^%02X", (unsigned)(unsigned char)*text);
        } else {
            *escaped++ = *text;
        }
    }
    *escaped = '\0';
}

void sentence_write(iais_link *link, const char *format, ...)
{
    /* A name that is full of reserved characters takes an answer past the longest sentence. */
    char line[2 * LONGEST_SENTENCE];
    va_list values;
    va_start(values, format);
    vsnprintf(line, sizeof line - strlen("*hh"), format, values);
    va_end(values);
    size_t length = strlen(line);
    snprintf(line + length, sizeof line - length, "*%02X", (unsigned)checksum(line + 1, length - 1));
    iais_write(link, line);
}
