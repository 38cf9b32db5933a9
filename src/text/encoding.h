/* Users' bytes to UTF-8.  See docs/guide/input-files.md, "Encodings". */
#ifndef TEXT_ENCODING_H
#define TEXT_ENCODING_H

#include "base/buffer.h"

/* Appends the text.  Messages call the file `name`. */
ct_status encoding_decode(Buffer *utf8, const char *bytes, size_t size, const char *name,
                          ct_error *error);

#endif
