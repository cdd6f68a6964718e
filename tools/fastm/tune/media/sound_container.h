/* Accounts for the bytes of a sound file that its decoder passes over. */
#ifndef SOUND_CONTAINER_H
#define SOUND_CONTAINER_H

#include "decoder.h"

#include <sys/types.h>

struct span {
    off_t start;
    off_t end;
};

/* Adds them to the decoder's other bytes, or gives it a refusal and returns false. `samples` is
 * what was read after the header. FLAC's and Ogg's decoders read ahead, so they do without it. */
bool read_container(struct decoder *decoder, struct span samples);

#endif
