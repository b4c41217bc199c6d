SIZE = 300000


def main() -> None:
    text = ""
    for n in range(SIZE, 0, -1):
        text += "key" + str(n % 1000) + "=" + str(n) + ";"
    start, total = 0, 0
    while (end := text.find(";", start)) >= 0:
        entry = text[start:end]
        total += len(entry) if entry.startswith("key7") else entry.find("=")
        start = end + 1
    print(total)


main()
