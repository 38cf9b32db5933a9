/* Options, and their values as a list of settings, wherever those were written: on the command
 * line, in a caption, in the heading of a part, or in a call to the library. */
#ifndef BASE_OPTION_H
#define BASE_OPTION_H

#include "base/error.h"

typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* NULL for a flag; "FILE"; "a|b|c" for a choice; else a placeholder */
    const char *help;  /* one phrase, which is wrapped when shown */
    char letter;
} Option;

/* Its placeholder ends in "...". */
bool option_may_repeat(const Option *option);

/* The name of the settings that hold sizes. */
#define SETTING_SIZES "sizes"

bool option_names_file(const Option *option);

/* The value as written, "" for a flag, or NULL where the option is not given. */
const char *option_find(const Option *option, const ct_setting *settings);

/* Fails where the setting has a value that the option does not take, or lacks one, or contradicts
 * the `earlier` value, which may be NULL. */
ct_status option_check(const Option *option, const char *value, const char *earlier,
                       ct_error *error);

#define NO_CHOICE UINT32_MAX

/* Which of the choices "a|b|c" the value is, in either case and counted from 0. */
uint32_t option_find_choice(const char *choices, const char *value);
uint32_t choices_find(const char *choices, const char *word, size_t word_length);

ct_status option_parse_number(uint64_t *number, const Option *option, const char *value,
                              uint64_t least, uint64_t most, ct_error *error);

/* NULL past the last. */
typedef const Option *(*OptionList)(size_t position);

const Option *option_named(OptionList options, const char *name);

/* Cuts a line such as "--chords all --extend 4..78" into settings that point into it.  `capacity`
 * counts their closing NULL too. */
ct_status settings_split(ct_setting *settings, size_t capacity, char *line, OptionList options,
                         ct_error *error);

#endif
