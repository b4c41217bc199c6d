from collections.abc import Iterator
from typing import Any

SIZE = 200
COINS = (25, (10, (5, (2, (1, None)))))


def pay(amount: int, coins: Any) -> Iterator[None]:
    if amount == 0:
        yield None
    elif coins is not None:
        coin, smaller = coins
        if coin <= amount:
            yield from pay(amount - coin, coins)
        yield from pay(amount, smaller)


print(sum(1 for bill in range(SIZE) for _ in pay(50 + bill % 20, COINS)))
