\\ Tests conjectures with the cyclotile that is on the PATH, and prints a row of Markdown for each:
\\     gp -q -f -D recover=0 tester.gp direct.gp claims.gp </dev/null
\\ In the environment, ONLY=A-NUMBER picks rows, and UP_TO=N stops each test at that n.

default(debugmem, 0);
default(parisizemax, 2^30);
answers = Map();

\\ The row of JSON that the command prints.  No command is run twice.
answer(command) =
{
    my(lines);
    if(mapisdefined(answers, command, &lines), return(lines));
    lines = externstr(command);
    if(#lines != 1, error("no answer from: ", command));
    mapput(answers, command, lines[1]);
    lines[1];
}

ask(command, drawing) = answer(Str("cyclotile ", command, " ", drawing, " --format json"));

\\ What stands between the member's name and the next `end`.
member(row, name, end) = strsplit(strsplit(row, Str("\"", name, "\":"))[2], end)[1];

\\ {"3":16,"4":8} gives [[3, 16], [4, 8]].
classes(row, name) =
{
    my(text = Vec(member(row, name, "}"))[^1]);
    if(#text == 0, return([]));
    [[eval(eval(pair[1])), eval(pair[2])] | item <- strsplit(concat(text), ","); pair <- [strsplit(item, ":")]];
}

\\ `drawing` is what follows the command, as in "--chords all 12".
counted(drawing, quantity) = eval(member(ask("count", drawing), quantity, ","));
totals(drawing) = [counted(drawing, quantity) | quantity <- ["vertices", "edges", "tiles"]];
crossings(drawing) = classes(ask("count", drawing), "crossings");
crossings_on(drawing, lines) = vecsum([class[2] | class <- crossings(drawing), class[1] == lines]);
crossings_above(drawing, lines) = [class | class <- crossings(drawing), class[1] > lines];
side_counts(drawing) = [class[1] | class <- classes(ask("tiles", drawing), "by_sides")];

\\ a(n) or T(n,k) of the catalogue.  An audit gives it by n and k, whatever value is claimed.
term(sequence, n, k = "") =
{
    my(command = Str("echo ", n, " ", k, " 0 | cyclotile audit - --oeis ", sequence));
    eval(member(answer(Str(command, " --format json 2>/dev/null || true")), "exact", ","));
}

\\ A test gives 1 where the claim holds or says nothing, and else a text on how it fails.
is(exact, claimed) = if(exact == claimed, 1, Str("the count is ", exact, ", not ", claimed));
fails(outcome) = type(outcome) == "t_STR";
has(is_so, fault) = if(is_so, 1, fault);
has_at_most(drawing, sides) =
{
    my(most = vecmax(concat(0, side_counts(drawing))));
    has(most <= sides, Str("a region has ", most, " sides"));
}

setting(name) = my(text = getenv(name)); if(text === 0, "", text);

print_row(sequences, author, claim, published, result) =
{
    if(setting("ONLY") != "" && #strsplit(sequences, setting("ONLY")) == 1, return);
    print("| ", strjoin([sequences, claim, author, published, result()], " | "), " |");
}

first_failure(first, last, test) =
{
    if(setting("UP_TO") != "", last = min(last, eval(setting("UP_TO"))));
    for(n = first, last,
        my(outcome = test(n));
        if(fails(outcome), return(Str("**Fails at n = ", n, "**: ", outcome))));
    Str("Holds so far: n = ", first, " to ", last);
}

\\ `published` is the last n of the entry's terms or of its author's checks.
conjecture(sequences, author, claim, published, first, last, test) =
{
    print_row(sequences, author, claim, published, () -> first_failure(first, last, test));
}

untestable(sequences, author, claim, published, why) =
{
    print_row(sequences, author, claim, published, () -> Str("Not tested: ", why));
}

\\ No finite range decides a limit, so the row shows the ratio at one large n.
limit_claim(sequences, author, claim, published, n, ratio) =
{
    print_row(sequences, author, claim, published, () -> if(setting("UP_TO") != "", "Skipped",
        strprintf("No finite range decides it. At n = %d the ratio is %.5f", n, ratio(n))));
}
