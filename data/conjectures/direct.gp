\\ Exact counts for three conjectures that the program cannot take far enough.  They share no code
\\ with it, and tests/cli/conjectures.sh compares the two on small drawings.

\\ The points on three rays, where rays cut each angle of an equilateral triangle into n equal parts.
\\ By Ceva's theorem, rays i, j and k meet just where r(i) r(j) r(k) = 1, for the rising function
\\ r(i) = sin(i t) / sin((n - i) t) and t = pi / 3n.  Since r(i) r(n - i) = 1, it is enough to take
\\ i <= j < n/2 and double, and to add the triples that have n/2.  Residues modulo a prime rule most
\\ triples out, and the cyclotomic polynomial decides the rest.
triple_points(n) =
{
    my(order = 6 * n, p = 2^61 \ order * order + 1, found = 0, k, rays = Map(), root, ratio);
    while(!isprime(p), p += order);
    root = znprimroot(p)^((p - 1) / order);
    my(sine = (z, i) -> z^i - z^(order - i));
    ratio = vector(n - 1, i, lift(sine(root, i) / sine(root, n - i)));
    for(i = 1, n - 1, mapput(rays, ratio[n - i], i));
    if(#rays != n - 1, error("two rays have one residue"));
    my(meet = (triple) -> (prod(m = 1, 3, sine('x, triple[m])) - prod(m = 1, 3, sine('x, n - triple[m])))
                          % polcyclo(order) == 0);
    for(j = 1, (n - 1) \ 2,
        for(i = 1, j,
            if(mapisdefined(rays, ratio[i] * ratio[j] % p, &k) && meet([i, j, k]),
                found += if(i == j, 3, 6))));
    2 * found + if(n % 2 == 0, 1 + 6 * (n / 2 - 1));
}

\\ [vertices, edges, regions] of that drawing.  Any two rays from different corners cross inside.
angle_rays_known = Map();
angle_rays(n) =
{
    my(triples);
    if(!mapisdefined(angle_rays_known, n, &triples), mapput(angle_rays_known, n, triples = triple_points(n)));
    [3 * n + 3 * (n - 1)^2, 6 * n^2 - 6 * n + 3, 3 * n^2 - 3 * n + 1] - [2, 3, 1] * triples;
}

\\ The different circles round one point of a 2 by n grid, through another.
grid_circles(n) = 2 * sum(x = 1, n, #Set([(u - x)^2 + v | u <- [1..n]; v <- [0, 1]]) - 1);

\\ The largest square of a vertex's distance from the origin, where the whole-number points of both
\\ axes from -n to n are joined by whole lines.  By symmetry the y-axis can be left out.  A farthest
\\ vertex is a corner of the convex hull, and there the outermost lines of two neighbouring slopes meet.
farthest_vertex(n) =
{
    my(lines = [[-b / a, b] | a <- [-n..n], a != 0; b <- [-n..n]], outermost = List(), most = 0);
    lines = vecsort(lines, , 8);
    for(i = 1, #lines,
        if(i == 1 || lines[i - 1][1] != lines[i][1], listput(outermost, [lines[i][1], lines[i][2], 0]));
        outermost[#outermost][3] = lines[i][2]);
    for(i = 2, #outermost,
        my(left = outermost[i - 1], right = outermost[i]);
        forvec(side = [[2, 3], [2, 3]],
            my(x = (right[side[2]] - left[side[1]]) / (left[1] - right[1]));
            most = max(most, x^2 + (left[1] * x + left[side[1]])^2)));
    most;
}
