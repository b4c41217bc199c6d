local size = 50000

local function meld(one, other)
  if not one then return other end
  if not other then return one end
  if one[1] <= other[1] then return {one[1], meld(one[3], other), one[2]} end
  return {other[1], meld(other[3], one), other[2]}
end

local heap, digest = false, 0
for n = size, 1, -1 do heap = meld({n * 7561 % 65521, false, false}, heap) end
while heap do heap, digest = meld(heap[2], heap[3]), (digest * 33 + heap[1]) % 999983 end
print(digest)
