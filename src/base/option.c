#include "base/option.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool option_names_file(const Option *option)
{
    return option->value != NULL && strstr(option->value, "FILE") != NULL;
}

bool option_may_repeat(const Option *option)
{
    return option->value != NULL && strstr(option->value, "...") != NULL;
}

const char *option_find(const Option *option, const ct_setting *settings)
{
    for (; settings->name != NULL; settings++) {
        if (strcmp(settings->name, option->name) == 0) {
            return settings->value == NULL ? "" : settings->value;
        }
    }
    return NULL;
}

uint32_t choices_find(const char *choices, const char *word, size_t word_length)
{
    for (uint32_t index = 0;; index++) {
        const size_t length = strcspn(choices, "|");
        if (length == word_length && strncasecmp(choices, word, length) == 0) {
            return index;
        }
        if (choices[length] == '\0') {
            return NO_CHOICE;
        }
        choices += length + 1;
    }
}

uint32_t option_find_choice(const char *choices, const char *value)
{
    return choices_find(choices, value, strlen(value));
}

ct_status option_check(const Option *option, const char *value, const char *earlier,
                       ct_error *error)
{
    if (option->value == NULL) {
        return value == NULL ? CT_OK
                             : FAIL(error, CT_ERROR_INPUT, "--%s takes no value", option->name);
    }
    if (value == NULL || value[0] == '\0') {
        return FAIL(error, CT_ERROR_INPUT, "--%s needs a value: %s", option->name, option->value);
    }
    if (strchr(option->value, '|') != NULL &&
        option_find_choice(option->value, value) == NO_CHOICE) {
        return FAIL(error, CT_ERROR_INPUT, "--%s takes %s, not '%.60s'", option->name,
                    option->value, value);
    }
    if (earlier != NULL && !option_may_repeat(option) && strcmp(earlier, value) != 0) {
        return FAIL(error, CT_ERROR_INPUT, "--%s is given twice, with different values",
                    option->name);
    }
    return CT_OK;
}

ct_status option_parse_number(uint64_t *number, const Option *option, const char *value,
                              uint64_t least, uint64_t most, ct_error *error)
{
    char *end = NULL;
    errno = 0;
    const uint64_t read = strtoull(value, &end, 10);
    if (!isdigit((unsigned char)value[0]) || *end != '\0' || errno != 0 || read < least ||
        read > most) {
        return FAIL(error, CT_ERROR_INPUT,
                    "--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%.60s'",
                    option->name, least, most, value);
    }
    *number = read;
    return CT_OK;
}

const Option *option_named(OptionList options, const char *name)
{
    const Option *option = NULL;
    for (size_t i = 0; (option = options(i)) != NULL && strcmp(option->name, name) != 0; i++) {
    }
    return option;
}

ct_status settings_split(ct_setting *settings, size_t capacity, char *line, OptionList options,
                         ct_error *error)
{
    size_t length = 0;
    settings[0] = (ct_setting){0};
    char *rest = NULL;
    for (const char *word = strtok_r(line, " ", &rest); word != NULL;
         word = strtok_r(NULL, " ", &rest)) {
        if (length + 1 == capacity) {
            return FAIL(error, CT_ERROR_INPUT, "it has too many options");
        }
        ct_setting setting = {SETTING_SIZES, word};
        if (strncmp(word, "--", 2) == 0) {
            const Option *option = option_named(options, word + 2);
            if (option == NULL) {
                return FAIL(error, CT_ERROR_INPUT, "it has the unknown option '%.60s'", word);
            }
            setting.name = option->name;
            setting.value = option->value == NULL ? NULL : strtok_r(NULL, " ", &rest);
            TRY(option_check(option, setting.value, option_find(option, settings), error));
        }
        settings[length++] = setting;
        settings[length] = (ct_setting){0};
    }
    return CT_OK;
}
