#include "family/sizes.h"

#include <string.h>

#include "base/memory.h"

void sizes_clear(Sizes *sizes)
{
    for (size_t i = 0; i < sizes->length; i++) {
        mpz_clears(sizes->ranges[i].first, sizes->ranges[i].step, NULL);
    }
    free(sizes->ranges);
    *sizes = (Sizes){0};
}

/* Reads the digits at `*at`, in text that it may briefly change, and moves past them. */
static bool take_number(mpz_t number, char **at)
{
    char *end = *at + strspn(*at, "0123456789");
    const char following = *end;
    *end = '\0';
    const bool taken = end > *at && mpz_set_str(number, *at, 10) == 0;
    *end = following;
    *at = end;
    return taken;
}

static ct_status parse_range(SizeRange *range, mpz_t last, char **at, const char *text,
                             ct_error *error)
{
    *at += strspn(*at, " ");
    bool valid = take_number(range->first, at);
    mpz_set(last, range->first);
    if (valid && strncmp(*at, "..", 2) == 0) {
        *at += 2;
        valid = take_number(last, at);
        if (valid && **at == ':') {
            ++*at;
            valid = take_number(range->step, at);
        }
    }
    *at += strspn(*at, " ");
    if (!valid || (**at != ',' && **at != '\0')) {
        return FAIL(error, CT_ERROR_INPUT,
                    "'%.60s' is not a size: write positive whole numbers in digits, as in 28, "
                    "4..78, 4..78:2 or 6,10,14",
                    text);
    }
    if (mpz_cmp(last, range->first) < 0) {
        return FAIL(error, CT_ERROR_INPUT, "the range '%.60s' runs backwards", text);
    }
    if (mpz_sgn(range->step) == 0) {
        return FAIL(error, CT_ERROR_INPUT, "the range '%.60s' has a step of 0", text);
    }
    mpz_sub(last, last, range->first);
    mpz_fdiv_q(last, last, range->step);
    if (mpz_cmp_ui(last, SIZES_MAX_COUNT - range->position) >= 0) {
        return FAIL(error, CT_ERROR_LIMIT, "'%.60s' passes the limit of %d sizes in one run", text,
                    SIZES_MAX_COUNT);
    }
    range->count = mpz_get_ui(last) + 1;
    return CT_OK;
}

static ct_status parse_list(Sizes *sizes, mpz_t scratch, char *at, const char *text,
                            ct_error *error)
{
    do {
        TRY(RESERVE(sizes->ranges, sizes->capacity, sizes->length + 1, error));
        SizeRange *range = &sizes->ranges[sizes->length++];
        *range = (SizeRange){.position = sizes->count};
        mpz_init(range->first);
        mpz_init_set_ui(range->step, 1);
        TRY(parse_range(range, scratch, &at, text, error));
        sizes->count += range->count;
    } while (*at++ == ',');
    return CT_OK;
}

ct_status sizes_parse(Sizes *sizes, const char *text, ct_error *error)
{
    char *copy = NULL;
    TRY(COPY_TEXT(copy, text, error));
    mpz_t scratch;
    mpz_init(scratch);
    const ct_status status = parse_list(sizes, scratch, copy, text, error);
    mpz_clear(scratch);
    free(copy);
    return status;
}

static int locate(const void *key, const void *element)
{
    const uint64_t position = *(const uint64_t *)key;
    const SizeRange *range = element;
    return position < range->position ? -1 : position >= range->position + range->count;
}

void sizes_get(mpz_t size, const Sizes *sizes, uint64_t position)
{
    const SizeRange *range =
        bsearch(&position, sizes->ranges, sizes->length, sizeof *range, locate);
    mpz_set(size, range->first);
    mpz_addmul_ui(size, range->step, position - range->position);
}

void sizes_largest(mpz_t size, const Sizes *sizes)
{
    mpz_t last;
    mpz_init(last);
    mpz_set_ui(size, 0);
    for (size_t i = 0; i < sizes->length; i++) {
        sizes_get(last, sizes, sizes->ranges[i].position + sizes->ranges[i].count - 1);
        if (mpz_cmp(last, size) > 0) {
            mpz_swap(last, size);
        }
    }
    mpz_clear(last);
}

void sizes_spell(Buffer *text, const Sizes *sizes)
{
    mpz_t last;
    mpz_t step;
    mpz_t next;
    mpz_inits(last, step, next, NULL);
    for (uint64_t first = 0, end = 1; first < sizes->count; first = end++) {
        sizes_get(last, sizes, first);
        buffer_print(text, "%s", first == 0 ? "" : ",");
        buffer_add_mpz(text, last);
        for (; end < sizes->count; end++) {
            sizes_get(next, sizes, end);
            mpz_sub(next, next, last);
            if (mpz_sgn(next) <= 0 || (end > first + 1 && mpz_cmp(next, step) != 0)) {
                break;
            }
            mpz_set(step, next);
            mpz_add(last, last, step);
        }
        if (end <= first + 2) {
            end = first + 1;
        } else {
            buffer_print(text, "..");
            buffer_add_mpz(text, last);
            buffer_print(text, ":");
            buffer_add_mpz(text, step);
        }
    }
    mpz_clears(last, step, next, NULL);
}
