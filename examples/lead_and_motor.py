"""Which lead, and which motor? Check one duty with each pair, and plot the most that each can do."""

from matplotlib.figure import Figure

import screwcad

SPEED = 110
DUTY = {"mass": "15 kg", "process_force": "60 N", "speed": f"{SPEED} mm/s", "acceleration": "1 m/s2"}
SCREWS = ["SFU1604", "SFU1605", "SFU1610", "SFE1616"]
MOTORS = ["17HS19-2004S1", "23HS22-2804S", "23HS30-2804S"]
LIMITS = {"speed": "Top speed under the duty's load, mm/s", "thrust": "Greatest thrust at a crawl, N"}
MARKS = {"pass": "o", "incomplete": "$?$", "fail": "x"}


def checked(screw: str, motor: str) -> screwcad.Report:
    drive = {"model": motor, "supply": "48 V"}
    return screwcad.check({"screw": screw, "stroke": "400 mm", "duty": DUTY, "motor": drive})


def most(report: screwcad.Report, limit: str) -> float:
    return next(each.value for each in report.capability if each.id == limit)


leads = [screwcad.show(screw).lead_mm for screw in SCREWS]
reports = {motor: [checked(screw, motor) for screw in SCREWS] for motor in MOTORS}
for motor, row in reports.items():
    print(motor, "passes with:", *(report.order_code for report in row if report.verdict == "pass"))

figure = Figure((10, 4.2), layout="constrained")
for place, (limit, title) in enumerate(LIMITS.items(), start=1):
    axes = figure.add_subplot(1, 2, place, title=title, xlabel="Lead, mm", xticks=leads)
    for motor, row in reports.items():
        (line,) = axes.plot(leads, [most(report, limit) for report in row], label=motor)
        for lead, report in zip(leads, row, strict=True):
            axes.scatter(
                lead,
                most(report, limit),
                s=80,
                marker=MARKS[report.verdict],
                color=line.get_color(),
                clip_on=False,
            )
    axes.set_ylim(bottom=0)

speeds, thrusts = figure.axes
speeds.axhline(SPEED, color="grey", linestyle="--", label="The duty")
for verdict, mark in MARKS.items():
    speeds.scatter([], [], marker=mark, color="black", label=f"Verdict: {verdict}")
thrusts.legend(*speeds.get_legend_handles_labels(), frameon=False)
figure.savefig("lead-and-motor.png")
