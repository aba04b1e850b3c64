"""How a name in free words was read."""

WARNINGS = {
    "read_as": "{text} is read as {reading}",
    "name_overridden": "The key {key} differs from what the screw's name says. The key is used.",
}

#: In this order, each where the name states it.
_CLAUSES = {
    "model": "{}",
    "diameter": " (Ø{:.4g},",
    "lead": " lead {:.4g} mm)",
    "length": ", {:g} mm long",
    "stroke": ", with a stroke of {:g} mm",
    "grade": ", grade {}",
    "left": ", left hand",
    "material": ", with a {} nut",
    "supports": ", on {}",
    "bracket": ", with the housing {}",
}
_SENTENCES = {
    "by_size": " That is the usual nut of this size: compare yours with it.",
    "others": " Others of that size: {}.",
    "unused": " Not used: {}.",
}


def reading(**facts: object) -> str:
    def joined(words: dict[str, str]) -> str:
        return "".join(each.format(facts[key]) for key, each in words.items() if facts.get(key))

    return f"{joined(_CLAUSES)}.{joined(_SENTENCES)}"
