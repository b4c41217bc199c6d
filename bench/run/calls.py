SIZE = 60


def tak(x: int, y: int, z: int) -> int:
    return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) if y < x else z


print(sum(tak(18, 12, 6 + n % 2) for n in range(SIZE, 0, -1)))
