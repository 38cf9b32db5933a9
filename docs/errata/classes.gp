\\ Counts the tiles of a small drawing by their edges, and its vertices by their curves, without Cyclotile.
\\ The drawings are defined afresh at the end.  For example:
\\     echo 'print(compass_grid(3, 3))' | gp -q -f classes.gp
\\ The result is [T, C, u]: T[k] bounded tiles have k edges, C[k] vertices lie on k circles, and the
\\ unbounded region has u edges.
\\
\\ Segments have rational ends, and all their arithmetic is exact.  On a circle, the meetings are sorted by
\\ angles of 38 digits.  These are not intervals, but with the margins below their error stays under 1e-28
\\ for these drawings.  Two meetings within CLOSE of each other must be equal in exact algebra, and two
\\ circles within GRAZING of contact must touch in exact algebra; otherwise the script stops.
default(debugmem, 0); default(parisizemax, 2^31); default(realprecision, 38);
CLOSE = 1e-20; GRAZING = 1e-12;

must(holds, why) = if(!holds, error(why));
tally(v) = my(t = vector(if(#v, vecmax(v)))); foreach(v, k, t[k]++); t;
cross(a, b) = a[1] * b[2] - a[2] * b[1];
dot(a, b) = a[1] * b[1] + a[2] * b[2];

\\ Edge e has the two directions 2e - 1 and 2e, called darts.
reverse(d) = if(d % 2, d + 1, d - 1);

\\ Each star lists the darts that leave one vertex, counterclockwise.  Walks round every region, which lies
\\ on the left of its darts, and returns [T, u].  The dart `outer` has the unbounded region on its left.
regions(stars, darts, outer) = {
  my(after = vectorsmall(darts), sizes = List());
  foreach(stars, s, for(i = 1, #s, after[reverse(s[i % #s + 1])] = s[i]));
  for(i = 0, darts,
    my(d = if(i, i, outer), size = 0);
    while(after[d], my(e = after[d]); after[d] = 0; d = e; size++);
    if(size, listput(~sizes, size)));
  must(#stars - darts / 2 + #sizes == 2, "Euler's formula fails: the drawing must be connected");
  [tally(Vec(sizes)[^1]), sizes[1]];
}

\\ ---- Segments [p, q] that fill a rectangle whose lower left corner is the origin.

\\ Rises with the angle of v, from 0 to 4.
bearing(v) = my(c = v[1] / (abs(v[1]) + abs(v[2]))); if(v[2] >= 0, 1 - c, 3 + c);

\\ The points of s at which t crosses it or ends.
cuts(s, t) = {
  my(u = s[2] - s[1], v = t[2] - t[1], w = t[1] - s[1], d = cross(u, v));
  if(d == 0, return([p | p <- t, cross(u, p - s[1]) == 0 && dot(p - s[1], p - s[2]) <= 0]));
  my(a = cross(w, v) / d, b = cross(w, u) / d);
  if(0 <= a && a <= 1 && 0 <= b && b <= 1, [s[1] + a * u], []);
}

segments(S) = {
  my(edges = List());
  foreach(S, s,
    my(on = vecsort(concat([cuts(s, t) | t <- S]), , 8));
    for(i = 2, #on, listput(~edges, [on[i - 1], on[i]])));
  edges = Set(edges);
  my(darts = concat([[e, Vecrev(e)] | e <- edges]), points = Set([d[1] | d <- darts]));
  my(stars = vector(#points, i, []), way = [bearing(d[2] - d[1]) | d <- darts]);
  for(d = 1, #darts, my(i = setsearch(points, darts[d][1])); stars[i] = concat(stars[i], d));
  stars = [vecsort(s, d -> way[d]) | s <- stars];
  my(corner = stars[setsearch(points, [0, 0])], [T, u] = regions(stars, #darts, corner[#corner]));
  [T, [], u];
}

\\ ---- Circles [x, y, r^2], whose numbers are rational or lie in a cyclotomic field.

\\ The generator of the field stands for exp(2 Pi I / order).
decimal(a, order) = real(subst(lift(a), 'z, exp(2 * Pi * I / order))) * 1.;

\\ The common points p of a and b lie on the line l: dot(l, p - a) = l[3].
common_chord(a, b) = my(v = b - a); [2 * v[1], 2 * v[2], dot(v, v) - v[3]];
touch(a, b) = my(l = common_chord(a, b)); l[3]^2 == a[3] * dot(l, l);

\\ Whether b and c pass through one point of a, in the direction `toward` from its centre.
concur(a, b, c, toward, order) = {
  my(l = common_chord(a, b), m = common_chord(a, c), d = cross(l, m));
  my(p = [l[3] * m[2] - m[3] * l[2], l[1] * m[3] - m[1] * l[3]]);
  if(d == 0, return(p == [0, 0]));
  dot(p, p) == a[3] * d^2 &&
    abs(arg((decimal(p[1], order) + I * decimal(p[2], order)) / decimal(d, order) / toward)) < CLOSE;
}

\\ With `inside`, C counts only the vertices strictly inside the unit circle, which must be S[1].
circles(S, order = 1, inside = 0) = {
  \\ The drawing is turned back by one radian, so that no vertex lies at the angle 0 of a circle.
  my(N = #S, full = 2 * Pi, radius = [sqrt(decimal(s[3], order)) | s <- S]);
  my(centre = [(decimal(s[1], order) + I * decimal(s[2], order)) / exp(I) | s <- S]);
  \\ Vertex i of circle a lies at angle[a][i].  It is met by the circles b of met[a][i], written 2b or, on
  \\ the right of the line from a to b, 2b - 1.  place[a] leads back from these numbers to i.
  my(angle = vector(N), met = vector(N), place = vector(N));
  for(a = 1, N,
    my(found = List(), angles = List(), groups = List(), back = vectorsmall(2 * N));
    for(b = 1, N,
      if(S[a][1] == S[b][1] && S[a][2] == S[b][2], next);
      my(v = centre[b] - centre[a], d = abs(v), c = (d^2 + radius[a]^2 - radius[b]^2) / (2 * d * radius[a]));
      if(abs(abs(c) - 1) < GRAZING,
        must(touch(S[a], S[b]), "two circles nearly touch");
        listput(~found, [arg(v * sign(c)) % full, 2 * b]),
      abs(c) < 1,
        my(t = arg(v), w = acos(c));
        listput(~found, [(t + w) % full, 2 * b]);
        listput(~found, [(t - w) % full, 2 * b - 1])));
    found = vecsort(Vec(found), 1);
    must(#found && found[1][1] > CLOSE && found[#found][1] < full - CLOSE, "a circle has no vertex, or one at 0");
    foreach(found, f,
      my(i = #angles);
      if(i && f[1] - angles[i] < CLOSE,
        must(concur(S[a], S[(groups[i][1] + 1) \ 2], S[(f[2] + 1) \ 2], exp(I * (f[1] + 1)), order),
          "two vertices nearly coincide");
        groups[i] = concat(groups[i], Vecsmall(f[2])),
        listput(~angles, f[1]); listput(~groups, Vecsmall(f[2])));
      back[f[2]] = #angles);
    angle[a] = Vec(angles); met[a] = Vec(groups); place[a] = back);

  \\ Edge first[a] + i runs counterclockwise from vertex i of circle a.
  my(first = vector(N + 1), stars = List(), through = List());
  for(a = 1, N, first[a + 1] = first[a] + #angle[a]);
  for(a = 1, N, for(i = 1, #angle[a],
    if(vecmin(met[a][i]) < 2 * a, next);
    \\ Left and right change places when seen from b.  A point of contact is always written even.
    my(here = List([[a, i]]));
    foreach(Vec(met[a][i]), m,
      my(b = (m + 1) \ 2, j = place[b][2 * a - 1 + m % 2]);
      listput(~here, [b, if(j, j, place[b][2 * a])]));
    \\ Of two darts with one tangent, the one that bends more to the left comes later.
    my(leaving = List());
    foreach(here, h,
      my([b, j] = h, t = angle[b][j], bend = Pi / 2 + CLOSE / radius[b]);
      listput(~leaving, [(t + bend) % full, 2 * (first[b] + j) - 1]);
      listput(~leaving, [(t - bend) % full, 2 * (first[b] + if(j > 1, j - 1, #angle[b]))]));
    listput(~stars, Vecsmall([d[2] | d <- vecsort(Vec(leaving), 1)]));
    if(inside,
      if(a == 1, next);
      my(beyond = abs(centre[a] + radius[a] * exp(I * angle[a][i])) - 1);
      must(abs(beyond) > CLOSE, "a vertex is nearly on the unit circle");
      if(beyond > 0, next));
    listput(~through, #here)));
  my(rightmost);
  vecmax(real(centre) + radius, &rightmost);
  my([T, u] = regions(stars, 2 * first[N + 1], 2 * first[rightmost + 1]));
  [T, tally(Vec(through)), u];
}

\\ ---- The drawings.  Each has the name of its recipe, and takes its n and k.

grid(w, h) = concat(vector(w, x, vector(h, y, [x - 1, y - 1])));
pairs(P) = concat(vector(#P, i, vector(i - 1, j, [P[j], P[i]])));
compass(P) = Set(concat([[[p[1], p[2], dot(p - q, p - q)] | q <- P, q != p] | p <- P]));
corners(n) = my(w = Mod('z, polcyclo(4 * n, 'z))); vector(n, j, [w^(4*j) + w^(-4*j), (w^(4*j) - w^(-4*j)) / w^n] / 2);

lattice(n, k) = segments(pairs(grid(n + 1, if(k, k, n) + 1)));
compass_grid(n, k) = circles(compass(grid(n, if(k, k, n))));
compass_axes(n) = circles(compass(Set(concat([[[j, 0], [0, j]] | j <- [-n..n]]))));

\\ Set() compares how numbers are stored, so those of a field go through it as vectors of rationals.
distinct(S, order) = {
  my(f = polcyclo(order, 'z));
  [[Mod(Pol(v, 'z), f) | v <- s] | s <- Set([[Vec(lift(a), -poldegree(f)) | a <- s] | s <- S])];
}
compass_polygon(n) = circles(distinct(compass(corners(n)), 4 * n), 4 * n);

\\ The circle of radius 1 through the points p and q of the unit circle has the centre p + q, and its part
\\ inside the unit circle is their arc.  So C is right for the arcs, though T belongs to the whole circles.
unit_arcs(n) = {
  my(S = [concat(e[1] + e[2], 1) | e <- pairs(corners(n)), e[1] + e[2] != [0, 0]]);
  [[], circles(concat([[0, 0, 1]], S), 4 * n, 1)[2], 0];
}

\\ The unit square, and its lines b = y - x m for whole numbers 0 <= y <= x <= n.
farey_fan(n) = {
  my(S = List([[[0, 0], [0, 1]], [[1, 0], [1, 1]], [[0, 0], [1, 0]], [[0, 1], [1, 1]]]));
  for(x = 1, n, for(y = 1, x, listput(~S, [[(y - 1) / x, 1], [y / x, 0]])));
  segments(Vec(S));
}
