#!/usr/bin/env python3
"""Draws the tables of compare.py, from standard input, as an SVG bar chart on standard output."""

import math
import sys
from html import escape

PEERS = {"swipl -O": "#2a6fb0", "gplc": "#e08a1e"}
TICKS = (0.5, 1, 2, 5, 10, 20, 50)
LEFT, WIDTH, ROW, BAR = 130, 520, 24, 9


def position(ratio: float) -> float:
    ratio = min(max(ratio, TICKS[0]), TICKS[-1])
    return LEFT + WIDTH * math.log(ratio / TICKS[0]) / math.log(TICKS[-1] / TICKS[0])


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(words)}</text>'


def bars(y: int, ratios: list[str]) -> list[str]:
    shapes = []
    for index, (cell, colour) in enumerate(zip(ratios, PEERS.values())):
        if cell == "-":
            continue
        left, right = sorted((position(1), position(float(cell[:-1]))))
        top = y + index * (BAR + 1)
        shapes.append(f'<rect x="{left:.0f}" y="{top}" width="{right - left:.0f}" height="{BAR}" '
                      f'fill="{colour}"/>')
        shapes.append(text(right + 4, top + BAR - 1, f"{float(cell[:-1]):.1f}", 'font-size="9"'))
    return shapes


def main() -> None:
    shapes = [text(LEFT, 18, "The peer's time over Hornet's (above 1, Hornet is ahead)")]
    for index, (peer, colour) in enumerate(PEERS.items()):
        shapes.append(text(LEFT + 400 + 70 * index, 18, peer, f'fill="{colour}" font-weight="bold"'))
    y = 36
    for name, *cells in (line.split() for line in sys.stdin if line.strip()):
        if name == "program":
            y += 12
        elif name != "geometric":
            shapes += [text(LEFT - 8, y + 14, name, 'text-anchor="end"'), *bars(y, cells[1:])]
            y += ROW
    grid = [f'<path d="M{position(tick):.0f} 44V{y}" stroke="{"#333" if tick == 1 else "#ddd"}"/>'
            + text(position(tick), 40, f"{tick}×", 'text-anchor="middle"') for tick in TICKS]
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + WIDTH + 50}" height="{y + 8}" '
          'font-family="sans-serif" font-size="12">',
          '<rect width="100%" height="100%" fill="white"/>', *grid, *shapes, "</svg>", sep="\n")


if __name__ == "__main__":
    main()
