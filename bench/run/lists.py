from functools import reduce

SIZE = 500000

squares = list(map(lambda i: i * i % 10007, range(SIZE)))
odd = list(filter(lambda x: x % 2 == 1, squares))
pairs = list(zip(odd, odd[::-1]))
print(reduce(lambda digest, pair: (digest * 17 + pair[0] * pair[1]) % 999983, pairs, 0))
