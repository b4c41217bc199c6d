local size = 60

local function tak(x, y, z)
  if y < x then return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) end
  return z
end

local total = 0
for n = size, 1, -1 do total = total + tak(18, 12, 6 + n % 2) end
print(total)
