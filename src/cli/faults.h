/* However the program dies, it leaves no half-written file, and no exit status that could pass for
 * a verdict. */
#ifndef CLI_FAULTS_H
#define CLI_FAULTS_H

typedef enum {
    EXIT_HOLDS = 0,
    EXIT_REFUTED = 1,
    EXIT_TROUBLE = 2
} ExitStatus;

/* Call it before any use of GMP or FLINT. */
void faults_install(void);

/* The path must stay valid until the next call; NULL withdraws it. */
void faults_remove_on_death(const char *path);

/* Call it just before main returns. */
void faults_expect_exit(void);

#endif
