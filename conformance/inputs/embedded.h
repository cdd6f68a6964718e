/* The files of data/, which the build turns into strings. */
#ifndef CONFORMANCE_EMBEDDED_H
#define CONFORMANCE_EMBEDDED_H

extern const char special_values_tsv[];
extern const char landmarks_tsv[];
extern const char known_faults_tsv[];
extern const char hard_cases_txt[];
extern const char hard_doubles_txt[];
extern const char cases_preamble_h[];

#endif
