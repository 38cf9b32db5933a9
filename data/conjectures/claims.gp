\\ The conjectures of the catalogue's entries, in the order of docs/conjectures.md.  tester.gp says
\\ how to run this.

recipe(name, n, k = "") = Str("--recipe ", name, " ", n, if(k === "", "", Str(" --k ", k)));
is_simple(drawing) = crossings_above(drawing, 2) == [];
NO_FINITE_TEST = "no finite range decides it";
SHANNON = "Scott R. Shannon";
BLOMBERG = "Lars Blomberg";

{conjecture("A005598, A360042", SHANNON,
    "The Farey fan of order n has 1 + Σ (n − i + 1) φ(i) regions, summed over i ≤ n", 50, 1, 150,
    n -> is(term("A005598", n), 1 + sum(i = 1, n, (n - i + 1) * eulerphi(i))));}

{limit_claim("A067151", "Bill McEachen", "a(n)/n⁴ tends to a limit, perhaps 1/64 = 0.015625", 765, 1201,
    n -> term("A067151", n) / n^4);}

{conjecture("A165217", "Thomas Young", "a(2n) = (2n − 1)(4n³ − 4n² + 6n − 3)/3", 21, 2, 300,
    n -> is(term("A165217", 2 * n), (2 * n - 1) * (4 * n^3 - 4 * n^2 + 6 * n - 3) / 3));}

{conjecture("A249333", "Richard Stanley",
    "a(n) = A075855(n + 1). That entry has n²/2 + 1 for even n, and conjectures (n² + n + 2)/2 for odd n", 8, 3, 100,
    n -> is(term("A249333", n), if(n % 2 == 0, n^2 / 2 + 1, (n^2 + n + 2) / 2)));}

\\ Here the index of angle_rays is 1 for vertices, 2 for edges and 3 for regions.
RAYS_DENOMINATOR = (1 - 'x) * (1 - 'x^2) * (1 - 'x^10);
{RAYS_NUMERATORS = 'x * apply(Polrev, [
    [3, 4, 11, 0, 24, 0, 24, 0, 24, -24, 45, 20, -11],
    3 * [1, 3, 8, 2, 14, 2, 14, 2, 14, -10, 25, 11, -6],
    [1, 5, 12, 6, 18, 6, 18, 6, 18, -6, 29, 13, -6]]);}
RAYS_SERIES = [Vec(numerator / RAYS_DENOMINATOR + O('x^1001)) | numerator <- RAYS_NUMERATORS];
rays_step(n) = angle_rays(n) - angle_rays(n - 2) - angle_rays(n - 10) + angle_rays(n - 12);

{conjecture("A277402, A335411, A335412", "Colin Barker",
    "Each has the generating function that its entry gives, with the denominator (1 − x)(1 − x²)(1 − x¹⁰)", 500, 1, 1000,
    n -> is(angle_rays(n), [series[n] | series <- RAYS_SERIES]));}

{conjecture("A335411, A335412", "Colin Barker",
    "a(n) = a(n − 1) + a(n − 2) − a(n − 3) + a(n − 10) − a(n − 11) − a(n − 12) + a(n − 13)", 500, 14, 1000,
    n -> is(rays_step(n)[1..2], rays_step(n - 1)[1..2]));}

{conjecture("A277402, A335411, A335412", BLOMBERG,
    "a(n) − a(n − 2) − a(n − 10) + a(n − 12) is 120, 120 and 240", 500, 13, 1000,
    n -> is(rays_step(n), [120, 240, 120]));}

{conjecture("A277402, A335411", "Ivan N. Ianakiev", "For odd n, a(n) is 3n² − 3n + 1 and 3n² − 3n + 3", 500, 1, 1000,
    n -> if(n % 2 == 0, 1, is([angle_rays(n)[3], angle_rays(n)[1]], [3 * n^2 - 3 * n + 1, 3 * n^2 - 3 * n + 3])));}

{conjecture("A277402", "R. J. Mathar",
    "10a(n) = 30n² − 45n + 23 + (13 − 15n)(−1)ⁿ − 24b, where b is 4 if 10 divides n, −1 for other even n, and else 0", 500, 1, 1000,
    n -> is(angle_rays(n)[3],
            (30 * n^2 - 45 * n + 23 + (13 - 15 * n) * (-1)^n - 24 * if(n % 10 == 0, 4, n % 2 - 1)) / 10));}

{conjecture("A320422", "Thomas Young", "a(2n + 1) = n(2n + 1)(4n² − 3n + 5)/3", 14, 1, 45,
    n -> is(term("A320422", 2 * n + 1), n * (2 * n + 1) * (4 * n^2 - 3 * n + 5) / 3));}

{conjecture("A331702", "Matej Veselovac", "a(n) is a multiple of n, but 1 more where 6 divides n", 43, 2, 72,
    n -> my(vertices = counted(recipe("compass-polygon", n), "vertices"));
         has(vertices % n == (n % 6 == 0), Str("the count is ", vertices)));}

\\ Each of the n corners lies on n - 1 circles.
{only_corners_are_multiple(drawing, n) =
    is(vecsum([class[2] | class <- crossings_above(drawing, 2)]), if(n > 3, n));}

{conjecture("A331702", SHANNON, "For prime n, only the corners lie on more than two circles", 43, 2, 72,
    n -> if(!isprime(n), 1, only_corners_are_multiple(recipe("compass-polygon", n), n)));}

{conjecture("A333643", "Scott R. Shannon, N. J. A. Sloane",
    "There are as many regions as for n + 2 points in general position, except for n = 8, 11, 14, …, which have fewer", 80, 1, 160,
    n -> my(regions = term("A333643", n), general = binomial(n + 2, 4) + binomial(n + 1, 2));
         if(n >= 8 && n % 3 == 2, has(regions < general, "there are no fewer"), is(regions, general)));}

{limit_claim("A334701", "N. J. A. Sloane", "π² a(n)/n⁴ tends to about 0.95", 500, 600,
    n -> Pi^2 * term("A334701", n) / n^4);}

\\ 24 vertices, 12 edges and 24 regions, each less 5 n^2.
{doubling_rest(n) = if(
    n % 6 == 1 || n % 6 == 5, [19, -17, -29],
    n % 6 == 3, [75, 27, 3] - n * [16, 16, 16],
    n % 6 != 0, if(n % 4 == 2, [64, 22, 4], [88, 40, 16]) - n * [18, 15, 12],
    if(n % 60 == 0, [24, 0, 0], n % 60 == 30, [0, -18, -12], n % 4 == 2, [192, 126, 84], [216, 144, 96])
        - n * [34, 31, 28]);}

{conjecture("A335057, A335058, A335059", BLOMBERG, "Each is the quadratic in n that its entry gives for n mod 60", 270, 4, 1000,
    n -> is(totals(Str("--chords times:2 ", n)),
            vector(3, i, (5 * n^2 + doubling_rest(n)[i]) / [24, 12, 24][i])));}

\\ The entry gives no first n, so each recurrence is tried only on the terms from n = 20.
ROW_FACTORS = [[2], [2], [2, 4], [2, 4, 5], [2..6], [2..7], [2..7]];
{row_recurs(m, n) =
    my(denominator = ('x - 1)^3 * vecprod(apply(polcyclo, ROW_FACTORS[m - 2])));
    0 == sum(j = 0, poldegree(denominator),
             polcoef(denominator, j) * crossings_on(recipe("bipartite-rows", m, n - j), 2));}

{conjecture("A335682", "Lars Blomberg, Scott R. Shannon, N. J. A. Sloane",
    "Rows 3 to 9 have rational generating functions, whose denominators the entry gives", 138, 40, 220,
    n -> my(rows = [m | m <- [3..9], !row_recurs(m, n)]); has(rows == [], Str("in rows ", rows)));}

{conjecture("A337641", BLOMBERG, "No region of the cross's central square has more than 7 sides", 40, 0, 50,
    n -> has_at_most(recipe("arms-centre", n, 4), 7));}

untestable("A341730", "Scott R. Shannon, N. J. A. Sloane", "The terms have no bound", 68, NO_FINITE_TEST);

{conjecture("A343755", SHANNON, "There are 6(n² − n + 1) unbounded regions", 36, 1, 72,
    n -> is(term("A343755", n) - term("A344279", n), 6 * (n^2 - n + 1)));}

{conjecture("A344993", "Scott R. Shannon, N. J. A. Sloane", "Every bounded region has 3 or 4 sides", 42, 1, 64,
    n -> has_at_most(Str(recipe("rectangle", n, 1), " --extend"), 4));}

{conjecture("A347750", "Andrei Zabolotskii", "a(n) = 2 A159065(n + 1) + 3", 42, 1, 100,
    n -> is(term("A347750", n), 2 * term("A159065", n + 1) + 3));}

untestable("A349784", "Scott R. Shannon, N. J. A. Sloane", "The terms have a bound", 765, NO_FINITE_TEST);

{conjecture("A355801", SHANNON, "No region has more than 8 sides", 50, 1, 64,
    n -> has_at_most(recipe("opposite-sides", n, 4), 8));}

{conjecture("A355841", SHANNON, "No region has more than 8 sides", 50, 1, 64,
    n -> has_at_most(recipe("opposite-sides-and-corners", n), 8));}

{conjecture("A355992", SHANNON, "No region has more than 8 sides", 100, 1, 200,
    n -> has_at_most(recipe("cevians", 4, n), 8));}

\\ For a polygon with that many sides and n inscribed ones.
{has_simple_counts(sides, n) =
    is(totals(recipe("inscribed-polygons", sides, n)),
       [sides * n^2 + sides, 2 * sides * n^2 + sides, sides * n^2 + 1]);}
counts_follow(sides, n) = if(is_simple(recipe("inscribed-polygons", sides, n)), has_simple_counts(sides, n), 1);
has_multiple_point(sides, n) = has(!is_simple(recipe("inscribed-polygons", sides, n)), "all are simple");

{conjecture("A356984, A357007, A357008", SHANNON,
    "Where all crossings are simple, they are 3n² + 1, 3n² + 3 and 6n² + 3", 250, 1, 500, n -> counts_follow(3, n));}

{conjecture("A356984, A357007, A357008", SHANNON, "Some crossing is not simple if n mod 3 = 2", 250, 4, 500,
    n -> if(n % 3 != 2, 1, has_multiple_point(3, n)));}

{conjecture("A357058, A357060, A357061", SHANNON,
    "Where all crossings are simple, they are 4n² + 1, 4n² + 4 and 8n² + 4", 51, 1, 300, n -> counts_follow(4, n));}

{conjecture("A357058, A357060, A357061", SHANNON, "Some crossing is not simple if n is odd", 51, 5, 300,
    n -> if(n % 2 == 0, 1, has_multiple_point(4, n)));}

{conjecture("A357196", SHANNON, "Where all crossings are simple, a(n) = 6n² + 1", 50, 1, 200, n -> counts_follow(6, n));}

{conjecture("A357216, A357235, A357254", SHANNON,
    "For m other than 3, 4 and 6, all crossings are simple, and T(m,k) is mk² + 1, mk² + m and 2mk² + m. Here n = m + k", 14, 5, 48,
    n -> my(faults = [m | m <- [5..n], m != 6 && (!is_simple(recipe("inscribed-polygons", m, n - m))
                                                  || fails(has_simple_counts(m, n - m)))]);
         has(faults == [], Str("for m in ", faults)));}

{conjecture("A358746, A358782, A358783, A359009", SHANNON,
    "For odd n, only the corners lie on more than two circles", 42, 3, 71,
    n -> if(n % 2 == 0, 1, only_corners_are_multiple(recipe("diameter-polygon", n), n)));}

{conjecture("A358885", "Scott R. Shannon, N. J. A. Sloane", "Every region has 3 or 4 sides", 20, 1, 25,
    n -> has_at_most(recipe("farey-diagram", n), 4));}

{conjecture("A359009", SHANNON,
    "T(n,2) is 0 for odd n, n for n mod 4 = 2, and a larger multiple of n for n mod 4 = 0", 13, 3, 48,
    n -> my(lenses = term("A359009", n, 2));
         if(n % 4 == 0, has(lenses % n == 0 && lenses > n, Str("the count is ", lenses)), is(lenses, if(n % 2 == 0, n))));}

{conjecture("A359061", SHANNON, "Past n = 2, no region has two edges", 14, 3, 48, n -> is(term("A359061", n, 2), 0));}

untestable("A359569", SHANNON, "a(6) is near 8.86 · 10¹⁴", 5, "that drawing has 42 million circles");

{conjecture("A359859", SHANNON, "There are 4 A001859(n − 1) different circles", 35, 2, 200,
    n -> is(grid_circles(n), 4 * (n * (n - 1) / 2 + n^2 \ 4)));}

{conjecture("A369178", SHANNON, "No region has more than 5 sides", 43, 1, 70,
    n -> has_at_most(recipe("bipartite-slanting", n), 5));}

on_arcs(n, arcs) = has(crossings_on(recipe("unit-arcs", n), arcs) > 0, Str("none is on ", arcs, " arcs"));
all_of(outcomes) = my(faults = [outcome | outcome <- outcomes, fails(outcome)]); if(faults == [], 1, faults[1]);

{conjecture("A371254", SHANNON, "Except for n = 6, some crossings are on 2 arcs and some on 3", 45, 5, 90,
    n -> if(n == 6, 1, all_of([on_arcs(n, 2), on_arcs(n, 3)])));}

{conjecture("A371254", SHANNON,
    "Some crossing is on n arcs if 3 divides n, on 6 if 6 does, on 9 if 30 does, and on 5 if n mod 30 = 15", 45, 3, 90,
    n -> all_of([on_arcs(n, rule[1]) | rule <- [[n, n % 3], [6, n % 6], [9, n % 30], [5, n % 30 - 15]], rule[2] == 0]));}

{conjecture("A371254", SHANNON, "No crossing but the centre is on more than 9 arcs", 45, 3, 90,
    n -> is(crossings_above(recipe("unit-arcs", n), 9), if(n > 9 && n % 3 == 0, [[n, 1]], [])));}

{conjecture("A372980", SHANNON, "No region has two sides", 8, 0, 12,
    n -> has(vecmin(side_counts(recipe("compass-polygon", 4, n + 1))) > 2, "one has"));}

{conjecture("A373110", SHANNON, "a(n) = (14n² + 21n + 10)/2, rounded down", 23, 0, 70,
    n -> is(term("A373110", n), (14 * n^2 + 21 * n + 10) \ 2));}

{conjecture("A374337", SHANNON, "3a(n) is the absolute value of 15n² − 17n + c, with c = −3, −7, 7 for n mod 3 = 0, 1, 2", 51, 1, 120,
    n -> is(term("A374337", n), abs(15 * n^2 - 17 * n + [-3, -7, 7][n % 3 + 1]) / 3));}

{conjecture("A374338", SHANNON, "3a(n) = 3n² + 5n + c, with c = 0, 4, 2 for n mod 3 = 0, 1, 2", 52, 1, 120,
    n -> is(term("A374338", n), (3 * n^2 + 5 * n + [0, 4, 2][n % 3 + 1]) / 3));}

{conjecture("A374828", SHANNON, "Past n = 5, no region has two edges", 14, 6, 18, n -> is(term("A374828", n, 2), 0));}

{conjecture("A384700", "Scott R. Shannon, N. J. A. Sloane", "a(n) = n³/2 − n²/4 − n, and 3/4 more for odd n", 23, 2, 46,
    n -> is(term("A384700", n), n^3 / 2 - n^2 / 4 - n + 3 / 4 * (n % 2)));}

{conjecture("A386559", SHANNON,
    "No vertex is farther from the origin than where y = nx/(n − 1) + n meets y = (n − 1)x/(n − 2) − (n − 1)", 22, 3, 100,
    n -> my(x = (2 * n - 1) * (n - 1) * (n - 2));
         has(farthest_vertex(n) == x^2 + (n * x / (n - 1) + n)^2, "another is farther"));}
