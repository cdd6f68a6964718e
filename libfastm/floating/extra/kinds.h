/* The choices by which the exponentials and logarithms share their code. Each is a constant where
 * it is made, and so costs nothing. */
#ifndef FASTM_FLOATING_EXTRA_KINDS_H
#define FASTM_FLOATING_EXTRA_KINDS_H

enum log_base { BASE_E, BASE_2, BASE_10 };

/* What a logarithm takes from the table: nothing, log c rounded, or log c as a sum of two. */
enum node_kind { NO_NODE, ROUNDED_NODE, PAIRED_NODE };

#endif
