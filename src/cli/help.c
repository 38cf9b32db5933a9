#include "cli/help.h"

#include <string.h>

#include "base/flint.h"
#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/invocation.h"
#include "cli/manual.h"
#include "figure/figure.h"

enum {
    LINE_WIDTH = 79,
    HELP_COLUMN = 24
};

/* Prints one paragraph from the column where the cursor stands, and returns where it ends. */
static const char *print_wrapped(FILE *out, const char *text, int indent)
{
    for (int column = indent; *text != '\0' && *text != '\n'; text += strspn(text, " ")) {
        const int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > LINE_WIDTH) {
            (void)fprintf(out, "\n%*s", indent, "");
            column = indent;
        }
        column += fprintf(out, "%s%.*s", column > indent ? " " : "", length, text);
        text += length;
    }
    (void)putc('\n', out);
    return text + (*text == '\n');
}

static void print_option(FILE *out, const Option *option)
{
    int column = option->letter == 0 ? fprintf(out, "  ") : fprintf(out, "  -%c, ", option->letter);
    column += fprintf(out, "--%s%s%s", option->name, option->value == NULL ? "" : " ",
                      option->value == NULL ? "" : option->value);
    if (column + 2 > HELP_COLUMN) {
        (void)putc('\n', out);
        column = 0;
    }
    (void)fprintf(out, "%*s", HELP_COLUMN - column, "");
    (void)print_wrapped(out, option->help, HELP_COLUMN);
}

static void print_overview(FILE *out)
{
    (void)fputs("Usage: cyclotile COMMAND [OPTION]... [OPERAND]...\n\n"
                "Exact counts of the vertices, edges and tiles that lines and circles make.\n\n"
                "Commands:\n",
                out);
    const Command *command = NULL;
    for (size_t i = 0; (command = command_at(i)) != NULL; i++) {
        (void)fprintf(out, "  %-12s%s\n", command->name, command->summary);
    }
    (void)fputs("\nExamples:\n  cyclotile count 4..78:2\n  cyclotile count --help\n\n"
                "Exit status: 0 done, and every claim holds; 1 a claim is wrong; 2 the job could\n"
                "not be done.\n",
                out);
}

void help_print(FILE *out, const Command *command)
{
    if (command == NULL) {
        print_overview(out);
        return;
    }
    (void)fprintf(out, "Usage: cyclotile %s [OPTION]... %s\n%c%s.\n", command->name,
                  command->operands, command->summary[0] - 'a' + 'A', command->summary + 1);
    for (const char *text = command->description; *text != '\0';) {
        (void)putc('\n', out);
        text = print_wrapped(out, text, 0);
    }
    (void)fputs("\nOptions:\n", out);
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)) != NULL; i++) {
        print_option(out, option);
    }
    (void)fputs("\nExamples:\n", out);
    for (const char *line = command->examples; *line != '\0'; line += strcspn(line, "\n") + 1) {
        (void)fprintf(out, "  %.*s\n", (int)strcspn(line, "\n"), line);
    }
}

void help_print_version(FILE *out)
{
    (void)fprintf(out, "cyclotile %s\nGMP %s, MPFR %s, FLINT %s\nBuilt %s and %s\n", ct_version(),
                  gmp_version, mpfr_get_version(), flint_version,
                  parallel_is_available() ? "with OpenMP" : "without OpenMP (one thread only)",
                  figure_has_cairo() ? "with Cairo" : "without Cairo (SVG figures only)");
}

/* In the order of the option's choices. */
typedef enum {
    HELP_TEXT,
    HELP_MANUAL,
    HELP_COMPLETION
} HelpFormat;

static const Option OPTION_FORMAT = {
    "format", "text|man|bash", "man prints the manual page, and bash the completion script", 0};

static ct_status run(Invocation *invocation, ct_error *error)
{
    const Command *command =
        invocation->operand_count == 0 ? NULL : command_named(invocation->operands[0]);
    if (invocation->operand_count > 1 || (invocation->operand_count == 1 && command == NULL)) {
        return FAIL(error, CT_ERROR_INPUT, "help takes the name of one command");
    }
    const HelpFormat format = (HelpFormat)option_choice(invocation, &OPTION_FORMAT, HELP_TEXT);
    if (format == HELP_MANUAL) {
        manual_print_page(invocation->out);
    } else if (format == HELP_COMPLETION) {
        manual_print_completion(invocation->out);
    } else {
        help_print(invocation->out, command);
    }
    return CT_OK;
}

static const Option *const OPTIONS[] = {&OPTION_FORMAT, NULL};

const Command COMMAND_HELP = {
    "help",  "[COMMAND]", "show the commands, or the help on one", "", "cyclotile help count\n",
    OPTIONS, .run = run,
};
