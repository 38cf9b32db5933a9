/* One kernel, against the plain one and against the definition.  This is built once for each
 * kernel, so that `make check` names those that the processor cannot run. */
#include "support.h"

#include "count/counts.h"
#include "count/sum_table.h"

#ifndef KERNEL_NAME
#define KERNEL_NAME "plain"
#endif

static const Kernel *tested;

static void every_kernel_has_a_program(void **state)
{
    (void)state;
    for (size_t k = 0; KERNELS[k] != NULL; k++) {
        const char *name = KERNELS[k]->name;
        if (strcmp(name, "plain") != 0 && strcmp(name, "avx2") != 0 &&
            strcmp(name, "avx512") != 0) {
            fail_msg("add the kernel %s here and to tests/unit/local.mk", name);
        }
    }
}

static void kernels_fill_the_same_windows(void **state)
{
    (void)state;
    for (int trial = 0; trial < 12; trial++) {
        const bool bipartite = trial % 2 == 0;
        const uint32_t n = trial < 4 ? 4 + 2 * (uint64_t)trial : 2 * (100 + random_below(400));
        Filter filter = {.sides = n};
        assert_ok(root_log_init(&filter.key, n, 0, 1, &error));
        assert_ok(root_log_init(&filter.window, n, filter.key.prime, 1, &error));
        SumTable table = {0};
        Repeats plain = {0};
        Repeats other = {0};
        assert_ok(sum_table_prepare(&table, &filter, 1, bipartite, &error));
        uint64_t lines = 0;
        for (uint32_t window = 0; window < table.windows; window++) {
            uint32_t length = 0;
            assert_ok(sum_table_fill(&length, &plain, &table, window, &KERNEL_PLAIN, &error));
            lines += length;
            uint32_t other_length = 0;
            assert_ok(sum_table_fill(&other_length, &other, &table, window, tested, &error));
            assert_int_equal(other_length, length);
            assert_memory_equal(other.keys, plain.keys, length * sizeof *plain.keys);
            for (uint32_t i = 0; i < length; i += 7) {
                const Chord line = sum_table_line(&table, i);
                const uint32_t key = filter_term(&filter.key, (Chord){0, 1}, line.from, n) +
                                     filter_term(&filter.key, (Chord){0, 1}, line.to, n);
                assert_int_equal(plain.keys[i], key);
            }
        }
        assert_int_equal(lines, bipartite ? (n / 2 - 1) * (n / 2 - 1) : (n - 2) * (n - 3) / 2);
        repeats_clear(&other);
        repeats_clear(&plain);
        sum_table_clear(&table);
        root_log_clear(&filter.window);
        root_log_clear(&filter.key);
    }
}

static void kernels_find_the_same_repeats(void **state)
{
    (void)state;
    enum {
        MOST = 1200
    };
    for (int trial = 0; trial < 120; trial++) {
        const uint32_t length = trial < 40 ? (uint32_t)trial : random_below(MOST);
        uint32_t keys[MOST];
        bool repeated[MOST] = {false};
        for (uint32_t i = 0; i < length; i++) {
            keys[i] = i > 0 && random_below(10) == 0 ? keys[random_below(i)]
                                                     : random_below(UINT64_C(1) << 32);
            for (uint32_t j = 0; j < i; j++) {
                repeated[i] |= keys[i] == keys[j];
                repeated[j] |= keys[i] == keys[j];
            }
        }
        Repeats found[2] = {{0}};
        for (size_t side = 0; side < 2; side++) {
            const Kernel *kernel = side == 1 ? tested : &KERNEL_PLAIN;
            assert_ok(repeats_reserve(&found[side], length, &error));
            for (uint32_t i = 0; i < length; i++) {
                found[side].keys[i] = keys[i];
            }
            assert_ok(repeats_find(&found[side], length, kernel, &error));
        }
        assert_int_equal(found[0].found_length, found[1].found_length);
        assert_memory_equal(found[0].found, found[1].found,
                            found[0].found_length * sizeof(uint64_t));
        for (size_t i = 0; i < found[0].found_length; i++) {
            const uint32_t position = (uint32_t)found[0].found[i];
            assert_int_equal(found[0].found[i] >> 32, keys[position]);
            repeated[position] = false;
        }
        for (uint32_t i = 0; i < length; i++) {
            assert_false(repeated[i]);
        }
        repeats_clear(&found[0]);
        repeats_clear(&found[1]);
    }
}

static int32_t random_residue(int64_t prime)
{
    const int64_t half = prime / 2;
    return (int32_t)(random_below(2) == 0 ? (random_below(2) == 0 ? half : -half)
                                          : (int64_t)random_below(prime) - half);
}

/* Half of the residues are as large as they can be. */
static void keys_are_exact_quotients(void **state)
{
    (void)state;
    enum {
        ROOM = 200 + PAIR_SLACK
    };
    static const int64_t primes[] = {67108859, 33554467, 101};
    for (size_t trial = 0; trial < 600; trial++) {
        const int64_t prime = primes[trial % 3];
        int32_t residues[3][ROOM];
        double numerators[ROOM], denominators[ROOM];
        uint32_t keys[ROOM];
        PairBase base = {.prime = (double)prime, .key_shift = 32 - PAIR_KEY_BITS};
        const Crossers crossers = {NULL,
                                   {residues[0], residues[1], residues[2]},
                                   numerators,
                                   denominators,
                                   1 + random_below(200)};
        for (size_t j = 0; j < 3; j++) {
            base.residues[j] = j == 0 ? floor((double)prime / 2) - 7 : random_residue(prime);
            base.from_residues[j] = random_residue(prime);
            for (size_t i = 0; i < crossers.length; i++) {
                residues[j][i] = random_residue(prime);
            }
        }
        const bool has_keys = tested->pairs->make_keys(keys, &crossers, &base);
        bool has_zero = false;
        for (size_t i = 0; i < crossers.length; i++) {
            int64_t above = 0;
            for (size_t j = 0; j < 3; j++) {
                above += residues[j][i] * (int64_t)base.from_residues[j];
            }
            const int64_t below = (residues[0][i] * (int64_t)base.residues[1] -
                                   residues[1][i] * (int64_t)base.residues[0]) %
                                  prime;
            assert_int_equal(denominators[i] == 0, below == 0);
            has_zero |= below == 0;
            const int64_t key = has_keys ? keys[i] >> base.key_shift : 0;
            assert_true(!has_keys || (key < prime && (key * below - above) % prime == 0));
        }
        assert_int_equal(has_keys, !has_zero);
    }
}

static void cut_polygons_count_as_in_the_field(void **state)
{
    (void)state;
    assert_int_equal(setenv("CYCLOTILE_KERNEL", KERNEL_NAME, true), 0);
    ct_counts fast, field;
    ct_counts_init(&fast);
    ct_counts_init(&field);
    for (uint64_t sides = 3; sides < 9; sides++) {
        ct_drawing *drawing = NULL;
        assert_ok(ct_drawing_cut(&drawing, sides, 24 / sides, &error));
        if (sides % 3 == 0) {
            ct_drawing_extend(drawing);
        }
        assert_ok(ct_count(&fast, drawing, NULL, &error));
        assert_ok(ct_count(&field, drawing, &(ct_options){.engine = CT_ENGINE_FIELD}, &error));
        assert_true(counts_equal(&fast, &field));
        ct_drawing_free(drawing);
    }
    ct_counts_clear(&fast);
    ct_counts_clear(&field);
    const Kernel *kernel = NULL;
    assert_ok(kernel_choose(&kernel, &error));
    assert_ptr_equal(kernel, tested);
    assert_int_equal(setenv("CYCLOTILE_KERNEL", "abacus", true), 0);
    assert_fails(kernel_choose(&kernel, &error), CT_ERROR_UNSUPPORTED, "'abacus'");
    ct_thread_cleanup();
}

int main(void)
{
    for (size_t k = 0; KERNELS[k] != NULL; k++) {
        tested = strcmp(KERNELS[k]->name, KERNEL_NAME) == 0 ? KERNELS[k] : tested;
    }
    if (tested == NULL || !tested->is_supported()) {
        puts("this processor cannot run the kernel " KERNEL_NAME);
        return EXIT_SKIPPED;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kernel_has_a_program),
        cmocka_unit_test(kernels_fill_the_same_windows),
        cmocka_unit_test(kernels_find_the_same_repeats),
        cmocka_unit_test(keys_are_exact_quotients),
        cmocka_unit_test(cut_polygons_count_as_in_the_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
