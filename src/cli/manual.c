#include "cli/manual.h"

#include <string.h>

#include "cli/commands.h"

/* Prints text for roff, with `between` in place of each line break. */
static void print_roff(FILE *out, const char *text, const char *between)
{
    (void)fputs("\\&", out);
    for (; *text != '\0'; text++) {
        if (*text == '\n') {
            (void)fprintf(out, "%s", text[1] == '\0' ? "" : between);
        } else if (strchr("-\\'^~", *text) != NULL) {
            (void)fputs(*text == '-'    ? "\\-"
                        : *text == '\\' ? "\\e"
                        : *text == '\'' ? "\\(aq"
                        : *text == '^'  ? "\\(ha"
                                        : "\\(ti",
                        out);
        } else {
            (void)putc(*text, out);
        }
    }
}

static void print_option(FILE *out, const Option *option)
{
    (void)fputs(".TP\n\\fB", out);
    if (option->letter != 0) {
        (void)fprintf(out, "\\-%c, ", option->letter);
    }
    (void)fputs("\\-\\-", out);
    print_roff(out, option->name, "");
    if (option->value != NULL) {
        (void)fputs(" \\fI", out);
        print_roff(out, option->value, "");
    }
    (void)fputs("\\fR\n", out);
    print_roff(out, option->help, "");
    (void)putc('\n', out);
}

static void print_command(FILE *out, const Command *command)
{
    (void)fprintf(out, ".SS \"cyclotile %s %s\"\n%c", command->name, command->operands,
                  command->summary[0] - 'a' + 'A');
    print_roff(out, command->summary + 1, "");
    (void)fputs(".\n", out);
    if (command->description[0] != '\0') {
        (void)fputs(".PP\n", out);
        print_roff(out, command->description, "\n.PP\n\\&");
        (void)putc('\n', out);
    }
    for (size_t i = 0; command_option(command, i) != &OPTION_OUTPUT; i++) {
        print_option(out, command_option(command, i));
    }
    (void)fputs(".PP\nExamples:\n.IP\n.nf\n", out);
    print_roff(out, command->examples, "\n\\&");
    (void)fputs("\n.fi\n", out);
}

void manual_print_page(FILE *out)
{
    (void)fprintf(out,
                  ".TH CYCLOTILE 1 \"\" \"Cyclotile %s\" \"User Commands\"\n.nh\n.ad l\n"
                  ".SH NAME\n"
                  "cyclotile \\- count the vertices, edges and tiles of a drawing exactly\n"
                  ".SH SYNOPSIS\n"
                  "\\fBcyclotile\\fR \\fICOMMAND\\fR [\\fIOPTION\\fR]... [\\fIOPERAND\\fR]...\n"
                  ".SH DESCRIPTION\n"
                  "Cyclotile draws chords in a regular polygon, or takes your own segments and\n"
                  "circles, and "
                  "merges only the points that are exactly equal.\n"
                  "Results go to standard output and messages to standard error.\n"
                  "A \\fIFILE\\fR of \\- is standard input.\n"
                  "Every command takes these options:\n",
                  ct_version());
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(&(Command){0}, i)) != NULL; i++) {
        print_option(out, option);
    }
    (void)fputs(".SH COMMANDS\n", out);
    const Command *command = NULL;
    for (size_t i = 0; (command = command_at(i)) != NULL; i++) {
        print_command(out, command);
    }
    (void)fputs(
        ".SH \"EXIT STATUS\"\n"
        ".TP\n0\nDone, and every claim holds.\n"
        ".TP\n1\nA claim is wrong.\n"
        ".TP\n2\nThe job could not be done: usage, unreadable input, a limit, memory, or a\n"
        "failed write.\n"
        ".SH \"SEE ALSO\"\n"
        "\\fBcyclotile\\-verify\\fR(1), and the manual in share/doc/cyclotile.\n",
        out);
}

static void print_command_case(FILE *out, const Command *command)
{
    (void)fprintf(out, "    %s)\n        case $previous in\n", command->name);
    const Option *option = NULL;
    for (size_t i = 0; (option = command_option(command, i)) != NULL; i++) {
        if (option->value == NULL) {
            continue;
        }
        (void)fprintf(out, "        --%s) words='", option->name);
        const char *choices = strchr(option->value, '|') != NULL   ? option->value
                              : strcmp(option->value, "RULE") == 0 ? "parallel|all|no-diameters"
                                                                   : "";
        for (; *choices != '\0'; choices++) {
            (void)putc(*choices == '|' ? ' ' : *choices, out);
        }
        (void)fputs("' ;;\n", out);
    }
    (void)fputs("        *) [[ $current != -* ]] || words='", out);
    for (size_t i = 0; (option = command_option(command, i)) != NULL; i++) {
        (void)fprintf(out, "%s--%s", i == 0 ? "" : " ", option->name);
    }
    (void)fputs("' ;;\n        esac\n        ;;\n", out);
}

void manual_print_completion(FILE *out)
{
    (void)fputs(
        "# shellcheck shell=bash\n"
        "# Made by 'cyclotile help --format bash'.\n"
        "_cyclotile() {\n"
        "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
        "    local words=''\n"
        "    case ${COMP_WORDS[1]} in\n",
        out);
    const Command *command = NULL;
    for (size_t i = 0; (command = command_at(i)) != NULL; i++) {
        print_command_case(out, command);
    }
    (void)fputs("    esac\n    if [[ $COMP_CWORD == 1 || $previous == help && $current != -* ]]; "
                "then\n        words='",
                out);
    for (size_t i = 0; (command = command_at(i)) != NULL; i++) {
        (void)fprintf(out, "%s ", command->name);
    }
    (void)fputs("--help --version'\n"
                "    fi\n"
                "    read -rd '' -a COMPREPLY < <(compgen -W \"$words\" -- \"$current\") || :\n"
                "}\n"
                "complete -o default -F _cyclotile cyclotile\n",
                out);
}
