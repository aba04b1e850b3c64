"""Draws the plots whose data the checks give."""

from itertools import cycle, pairwise

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter
from msgspec.structs import replace

from screwcad.checks.curves import Plot
from screwcad.messages.measures import System
from screwcad.report.svg import BLUE, INK, MUTED, ORANGE, PURPLE, TEAL, WIDTH, inline, new_figure

#: In inches. The legend stands to the right of the axes.
_LEFT, _RIGHT, _TOP, _BOTTOM, _GAP = 0.75, 2.05, 0.08, 0.42, 0.14
_DEMANDS = ((ORANGE, "-"), (ORANGE, (0, (1, 1.5))))
_LIMITS = (
    (BLUE, "-"), (TEAL, (0, (5, 2))), (PURPLE, (0, (6, 2, 1, 2))), (MUTED, (0, (1, 1.5))),
    (INK, (0, (10, 3))), (TEAL, (0, (2, 2))),
)  # fmt: skip
#: On a logarithmic plot, a limit is cut off this far above the highest of the lines' lowest points.
_HEADROOM = 4


def in_units(plot: Plot, system: System) -> Plot:
    (x_name, _, x_unit), (y_name, _, y_unit) = plot.x_label.rpartition(", "), plot.y_label.rpartition(", ")
    lines = tuple(
        replace(
            line, points=tuple((system.value(x, x_unit), system.value(y, y_unit)) for x, y in line.points)
        )
        for line in plot.lines
    )
    x_label, y_label = f"{x_name}, {system.unit(x_unit)}", f"{y_name}, {system.unit(y_unit)}"
    return replace(plot, x_label=x_label, y_label=y_label, lines=lines)


def _scale(axes: Axes, plot: Plot) -> None:
    lowest = [min(y for _, y in line.points) for line in plot.lines]
    if not plot.logarithmic or min(lowest) <= 0:
        axes.axhline(0, color=MUTED, linewidth=0.6, zorder=1)
        axes.yaxis.set_major_locator(MaxNLocator(5, steps=(1, 2, 5, 10)))
        if min(lowest) >= 0:
            axes.set_ylim(bottom=0)
        return
    highest = max(y for line in plot.lines for _, y in line.points)
    low, high = min(lowest) / 1.6, min(highest * 1.6, max(lowest) * _HEADROOM)
    subs = (1, 1.5, 2, 3, 5, 7) if high / low < 20 else (1, 2, 5) if high / low < 2000 else (1,)
    axes.set(yscale="log", ylim=(low, high))
    axes.yaxis.set_major_locator(LogLocator(subs=subs, numticks=12))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:.8g}"))
    axes.yaxis.set_minor_formatter(NullFormatter())


def _draw(axes: Axes, plot: Plot) -> None:
    demands, limits = cycle(_DEMANDS), cycle(_LIMITS)
    for line in plot.lines:
        color, dashes = next(demands if line.kind in ("demand", "points") else limits)
        xs, ys = zip(*line.points, strict=True)
        (drawn,) = axes.plot(xs, ys, color=color, linestyle=dashes, label=line.label)
        if line.kind == "points":
            drawn.set(linestyle="none", marker="o", markersize=4, clip_on=False)
        elif len(set(line.points)) == 1 or any(x > after + 1e-6 for x, after in pairwise(xs)):
            # A path that doubles back is a set of working points: the way between them matters less.
            drawn.set(linewidth=0.4, marker="o", markersize=4, clip_on=False)
        if line.kind == "demand" and len(plot.lines) == 1 and not plot.logarithmic:
            axes.fill_between(xs, ys, color=color, alpha=0.1, linewidth=0)
    _scale(axes, plot)
    axes.margins(x=0.01)
    axes.set_ylabel(plot.y_label)
    axes.yaxis.set_label_coords((0.15 - _LEFT) / (axes.get_position().width * WIDTH), 0.5)


def chart(*plots: Plot) -> Markup:
    """One plot with its legend, or several of one line each, stacked over one x axis."""
    stacked = len(plots) > 1
    each = 1.15 if stacked else 1.9
    height = _TOP + _BOTTOM + len(plots) * (each + _GAP) - _GAP
    box = {
        "left": _LEFT / WIDTH,
        "right": 1 - (0.15 if stacked else _RIGHT) / WIDTH,
        "top": 1 - _TOP / height,
        "bottom": _BOTTOM / height,
        "hspace": _GAP / each,
    }
    with new_figure(height) as figure:
        rows = figure.subplots(len(plots), squeeze=False, sharex=True, gridspec_kw=box)[:, 0]
        for axes, plot in zip(rows, plots, strict=True):
            _draw(axes, plot)
        rows[-1].set_xlabel(plots[-1].x_label)
        if not stacked:
            rows[0].legend(loc="upper left", bbox_to_anchor=(1.02, 1), borderaxespad=0)
        return inline(figure)
