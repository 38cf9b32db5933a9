/* The inner loops of `fast`.  Every kernel gives the same results as the plain one. */
#ifndef COUNT_KERNEL_H
#define COUNT_KERNEL_H

#include "base/error.h"
#include "count/pair_kernel.h"

enum {
    /* A kernel may read and write this many elements past the end of an array of keys. */
    KERNEL_SLACK = 16
};

/* Keys sorted by class: those of class c stand from starts[c] up to starts[c + 1]. */
typedef struct {
    uint32_t *keys, *classes, *starts;
    uint32_t length;
} ClassList;

/* The sums of a row's key and a column's key whose classes add up to `target`. */
typedef struct {
    ClassList rows, columns; /* where these are one list, each pair is taken once */
    uint32_t target, class_mask;
} Window;

typedef struct {
    uint32_t begin, end;
} ColumnRange;

static inline ColumnRange window_columns(const Window *window, uint32_t row)
{
    const uint32_t wanted = (window->target - window->rows.classes[row]) & window->class_mask;
    const uint32_t end = window->columns.starts[wanted + 1];
    const uint32_t least = window->rows.keys == window->columns.keys ? row + 1 : 0;
    const uint32_t begin = window->columns.starts[wanted];
    return (ColumnRange){begin > least ? begin : least < end ? least : end, end};
}

/* Sixteen slots to a word: the low half says "seen", the high half "seen again". */
typedef struct {
    uint32_t *words;
    uint32_t multiplier, shift; /* a key's slot is key * multiplier >> shift */
} Sieve;

typedef struct {
    const char *name;
    bool (*is_supported)(void);

    /* Writes the window's sums, row by row, and where each row starts.  Returns how many. */
    uint32_t (*fill)(uint32_t *keys, uint32_t *row_starts, const Window *window);

    void (*mark)(Sieve sieve, const uint32_t *keys, uint32_t length);

    /* Writes the positions of the keys whose slot was seen again.  Returns how many. */
    uint32_t (*select)(uint32_t *positions, Sieve sieve, const uint32_t *keys, uint32_t length);

    const PairKernel *pairs;
} Kernel;

extern const Kernel KERNEL_PLAIN;
extern const PairKernel PAIR_KERNEL_PLAIN;

#if defined(__x86_64__) && defined(__GNUC__)
#define HAVE_X86_KERNELS 1
extern const Kernel KERNEL_AVX2, KERNEL_AVX512;
extern const PairKernel PAIR_KERNEL_AVX2;
#endif

/* The kernels of this build, the fastest first, and then NULL. */
extern const Kernel *const KERNELS[];

/* The one that the environment variable CYCLOTILE_KERNEL names, or else the fastest that this
 * processor runs. */
ct_status kernel_choose(const Kernel **kernel, ct_error *error);

#endif
