#!/usr/bin/env python3
"""Checks that each folder of src/ includes only the layers below it, and include/ none of them."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Lowest first. The public headers, in include/hornet, stand on the standard library alone.
LAYERS = "hornet term unify syntax arithmetic compile database machine io builtins api cli".split()
INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')


def is_allowed(layer: str, header: str) -> bool:
    folder = header.split("/")[0]
    if folder in LAYERS:
        return LAYERS.index(folder) <= LAYERS.index(layer)
    is_standard = "." not in header
    return ".." not in header and (layer != "hornet" or is_standard)


def faults(path: Path) -> list[str]:
    name = path.relative_to(ROOT)
    layer = name.parts[1]
    if layer not in LAYERS:
        return [f"{name}: {layer} is not one of the layers"]
    return [
        f"{name}:{number}: {layer} must not include {match[1]}"
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
        if (match := INCLUDE.match(line)) and not is_allowed(layer, match[1])
    ]


def main() -> None:
    paths = sorted([*ROOT.glob("src/**/*.*"), *ROOT.glob("include/**/*.*")])
    found = [fault for path in paths for fault in faults(path)]
    if found:
        sys.exit("\n".join(found))
    print(f"{len(paths)} files keep to the layers")


if __name__ == "__main__":
    main()
