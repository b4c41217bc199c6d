import asyncio

SIZE = 100000


async def main() -> None:
    lock = asyncio.Semaphore(1)
    total = 0

    async def work(worker: int) -> None:
        nonlocal total
        for _ in range(SIZE):
            await lock.acquire()
            total = total + worker
            lock.release()

    await asyncio.gather(*map(work, range(8)))
    print(total)


asyncio.run(main())
