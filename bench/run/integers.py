SIZE = 1500


def collatz(n: int) -> int:
    steps = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        steps += 1
    return steps


print(sum(collatz(7**70 * i + 1) for i in range(SIZE, 0, -1)))
