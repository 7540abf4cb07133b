"""The projection stage in another language, for the camera of the triangle example.

Reads a modelview dump on standard input, and prints a projection dump.
"""

import json
import math
import sys

FOV_DEGREES: float = 45
ASPECT: float = 20 / 15
NEAR: float = 1
FAR: float = 5


def project(x: float, y: float, z: float) -> list[float]:
    focal = 1 / math.tan(math.radians(FOV_DEGREES) / 2)
    depth = ((FAR + NEAR) * z + 2 * FAR * NEAR) / (NEAR - FAR)
    return [focal / ASPECT * x, focal * y, depth, -z]


def main() -> None:
    primitives = json.load(sys.stdin)["primitives"]
    for primitive in primitives:
        for vertex in primitive["vertices"]:
            vertex["eye"] = vertex["position"]
            vertex["position"] = project(*vertex["eye"])
    json.dump({"version": 1, "stage": "projection", "primitives": primitives}, sys.stdout)


if __name__ == "__main__":
    main()
