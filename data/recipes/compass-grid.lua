-- Compass circles, round each point through each other, on a grid of n by k points (default: k = n).
function draw(n, k)
  local points = {}
  for x = 1, n do
    for y = 1, k or n do table.insert(points, {x = x, y = y, exact = point(x, y)}) end
  end
  for _, centre in ipairs(points) do
    -- By the square of the radius.  Repeats would count towards the limit on curves.
    local is_drawn = {[0] = true}
    for _, p in ipairs(points) do
      local across, up = p.x - centre.x, p.y - centre.y
      local square = across * across + up * up
      if not is_drawn[square] then circle_through(centre.exact, p.exact) end
      is_drawn[square] = true
    end
  end
end
