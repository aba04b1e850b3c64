"""The HTML templates. Whatever is written into one is escaped."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from screwcad.messages import shown
from screwcad.report.terminal import margin
from screwcad.resources import data_dir


def _css_text(text: str) -> str:
    """Text for a CSS string: nothing in it can end the string or the style sheet."""
    return "".join(letter if letter.isalnum() else f"\\{ord(letter):06x} " for letter in text)


def template(name: str) -> Template:
    environment = Environment(
        loader=FileSystemLoader(data_dir("templates") / "report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "shown": lambda number: "–" if number is None else shown(number),
        "margin": margin,
        "css_text": _css_text,
    }
    return environment.get_template(name)
