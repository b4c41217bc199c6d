from typing import Any

SIZE = 600000
Record = dict[str, Any]


def moved(place: Record, speed: Record) -> Record:
    return {"x": (place["x"] + speed["dx"]) % 1009, "y": (place["y"] + speed["dy"]) % 1013}


def fly(particle: Record) -> None:
    for _ in range(SIZE):
        place = moved(particle["place"], particle["speed"])
        particle = particle | {"place": place, "steps": particle["steps"] + 1}
    print(particle["place"]["x"] * particle["place"]["y"] + particle["steps"])


fly({"name": "muon", "place": {"x": 0, "y": 0}, "speed": {"dx": 3, "dy": 5}, "steps": 0})
