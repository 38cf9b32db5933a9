-- Those segments of the recipe lattice whose lines pass within 1/100 of the point (12.31, 12.13).
-- The whole drawing for n = 25 is past the limit of `draw`.
function draw(n)
  local points = {}
  for x = 0, n do
    for y = 0, n do table.insert(points, {x, y}) end
  end
  for i, p in ipairs(points) do
    for j = 1, i - 1 do
      local q = points[j]
      local across, up = q[1] - p[1], q[2] - p[2]
      local area = across * (1213 - 100 * p[2]) - up * (1231 - 100 * p[1])
      if area * area <= across * across + up * up then segment(point(p[1], p[2]), point(q[1], q[2])) end
    end
  end
end
