#include "claims/a_number.h"

#include <string.h>

#include "catalogue/catalogue.h"

bool a_number_next(ANumber *found, Span *rest)
{
    const size_t length = sizeof found->text - 1;
    for (const char *at = rest->start; (size_t)(rest->end - at) >= length; at++) {
        size_t digits = 0;
        while (strchr("AaBb", *at) != NULL && at + 1 + digits < rest->end &&
               is_digit(at[1 + digits])) {
            digits++;
        }
        if (digits == length - 1 && (at == rest->start || !is_alphanumeric(at[-1])) &&
            (at + length == rest->end || !is_letter(at[length]))) {
            *found = (ANumber){"A"};
            memcpy(found->text + 1, at + 1, digits);
            rest->start = at + length;
            return true;
        }
    }
    return false;
}

const Sequence *a_number_sequence(ANumber number)
{
    const Sequence *sequence = NULL;
    return catalogue_find(&sequence, number.text, NULL) == CT_OK ? sequence : NULL;
}
