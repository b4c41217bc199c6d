from typing import Any

SIZE = 50000


def meld(one: Any, other: Any) -> Any:
    if one is None:
        return other
    if other is None:
        return one
    x, a, b = one
    y, c, d = other
    return (x, meld(b, other), a) if x <= y else (y, meld(d, one), c)


def main() -> None:
    heap, digest = None, 0
    for n in range(SIZE, 0, -1):
        heap = meld((n * 7561 % 65521, None, None), heap)
    while heap is not None:
        x, a, b = heap
        heap, digest = meld(a, b), (digest * 33 + x) % 999983
    print(digest)


main()
