SIZE = 200000


class Account:
    def __init__(self, opening: int) -> None:
        self.funds = opening

    def deposit(self, amount: int) -> None:
        self.funds = self.funds + amount

    def balance(self) -> int:
        return self.funds


def save(account: Account) -> int:
    for n in range(10, 0, -1):
        account.deposit(n)
    return account.balance()


print(sum(save(Account(n % 100)) for n in range(SIZE, 0, -1)))
