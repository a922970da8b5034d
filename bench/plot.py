"""A line chart, as SVG."""

import math
from collections.abc import Mapping

WIDTH, HEIGHT = 640, 380
LEFT, RIGHT, TOP, BOTTOM = 64, 110, 20, 48
COLOURS = ("#777777", "#0072b2", "#d55e00", "#009e73")


def chart(series: Mapping[str, Mapping[int, float]], x_title: str, y_title: str) -> str:
    """The x axis is logarithmic, and the y axis starts at 0."""
    xs = sorted({x for points in series.values() for x in points})
    highest = max(y for points in series.values() for y in points.values())
    step = next(size for size in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000) if highest / size < 7)
    top = step * math.ceil(highest / step)

    def across(x: int) -> float:
        return LEFT + (WIDTH - LEFT - RIGHT) * math.log(x / xs[0]) / math.log(xs[-1] / xs[0])

    def down(y: float) -> float:
        return TOP + (HEIGHT - TOP - BOTTOM) * (1 - y / top)

    def text(x: float, y: float, words: str, more: str = 'text-anchor="middle"') -> str:
        return f'<text x="{x:.0f}" y="{y:.0f}" {more}>{words}</text>'

    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
             f'width="{WIDTH}" font-family="sans-serif" font-size="13">',
             '<rect width="100%" height="100%" fill="white"/>',
             text((LEFT + WIDTH - RIGHT) / 2, HEIGHT - 8, x_title),
             text(-HEIGHT / 2, 18, y_title, 'text-anchor="middle" transform="rotate(-90)"')]
    for y in range(0, top + 1, step):
        parts += [f'<path d="M{LEFT} {down(y):.0f}H{WIDTH - RIGHT}" stroke="#dddddd"/>',
                  text(LEFT - 8, down(y) + 4, str(y), 'text-anchor="end"')]
    parts += [text(across(x), HEIGHT - BOTTOM + 18, f"{x:,}") for x in xs]

    label_y = 0.0
    colours = dict(zip(series, COLOURS))
    for name, points in sorted(series.items(), key=lambda each: -each[1][xs[-1]]):
        line = " ".join(f"{across(x):.0f},{down(points[x]):.0f}" for x in xs)
        # Labels of lines that end close together are moved apart.
        label_y = max(label_y + 15, down(points[xs[-1]]) + 4)
        parts += [f'<polyline points="{line}" fill="none" stroke="{colours[name]}" '
                  'stroke-width="2"/>',
                  text(WIDTH - RIGHT + 8, label_y, name, f'fill="{colours[name]}"')]
    return "\n".join([*parts, "</svg>\n"])
