#include "count/kernel.h"

#include <stdlib.h>
#include <string.h>

const Kernel *const KERNELS[] = {
#ifdef HAVE_X86_KERNELS
    &KERNEL_AVX512, &KERNEL_AVX2,
#endif
    &KERNEL_PLAIN, NULL};

ct_status kernel_choose(const Kernel **kernel, ct_error *error)
{
    const char *name = getenv("CYCLOTILE_KERNEL");
    const bool is_any = name == NULL || name[0] == '\0';
    for (size_t i = 0; (*kernel = KERNELS[i]) != NULL; i++) {
        if ((is_any || strcmp(name, (*kernel)->name) == 0) && (*kernel)->is_supported()) {
            return CT_OK;
        }
    }
    return FAIL(error, CT_ERROR_UNSUPPORTED,
                "CYCLOTILE_KERNEL is '%.60s', and this processor runs no such kernel", name);
}
