"""What is said of the nut block and the risers."""

WARNINGS = {
    "nut_below_base": "The nut and what is on it reach {depth:as mm} below the axis, and the base lies "
    "{height:g as mm} below it. Give a greater risers.axis_height, or cut a channel in the base.",
    "tall_riser": "The riser under {unit} is tall for its length of {length:g as mm}, and the thrust tips "
    "it. No check counts its bending or its bolts: brace it, or lower the axis.",
    "table_below_support": "{unit} reaches {top:as mm} above the axis, and the nut block {height:g as mm}. A "
    "table that overhangs the block can hit the support: make the block higher, or keep the table short.",
}
