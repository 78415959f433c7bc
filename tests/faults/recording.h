/* Starting clingo takes far longer than the rest of a small run. So the first run records what it
 * prints, and later ones start it only if the failing allocation falls while it is running. */
#ifndef TESTS_FAULTS_RECORDING_H
#define TESTS_FAULTS_RECORDING_H

/* Call it before each run. */
void recording_rewind(void);

#endif
