SIZE = 400000


def main() -> None:
    counts, latest, sums, seed = [0] * 1000, {}, {"all": 0}, [1]
    for n in range(SIZE, 0, -1):
        x = seed[0] * 75 % 65537
        seed[0] = x
        counts[x % 1000] = counts[x % 1000] + 1
        latest[x] = n
        sums["all"] = sums["all"] + x
    print(counts[7] + len(latest) + sums["all"])


main()
