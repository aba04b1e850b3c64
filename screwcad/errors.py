"""The one exception that bad input raises, and the one warning that a script gets."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from difflib import get_close_matches

from screwcad.spelling import misspelt


class InputError(ValueError):
    """Input that cannot be used. `place` says where it stands, `cause` what is wrong with it."""

    def __init__(self, cause: str, place: str | None = None) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class DesignWarning(UserWarning):
    """`Design.write` wrote a design that fails, or found files of another design beside its own."""


class placed(AbstractContextManager[None]):
    """Give `place` to an input error that does not know its own."""

    def __init__(self, place: str | None) -> None:
        self._place = place

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, InputError):
            raise InputError(error.cause, error.place or self._place) from None


def quoted(text: object) -> str:
    """Someone's text, short and printable, for a message."""
    shown = str(text)
    return repr(shown if len(shown) <= 60 else shown[:57] + "...")


def all_of(errors: Sequence[InputError]) -> InputError:
    """One error that names each of these on a line."""
    first, *others = errors
    return InputError("\n".join([first.cause, *map(str, others)]), first.place)


def suggestion(word: str, choices: Iterable[str], few: int = 16) -> str:
    """A sentence that names the choices of which `word` is a misspelling, or else all of a `few`.

    Of more than a few, such as the models of a catalogue, it names the nearest.
    """
    by_key = {choice.casefold(): choice for choice in choices}
    word = word.casefold()[:60]
    if len(by_key) > few:
        near = get_close_matches(word, by_key, n=3) or get_close_matches(word, by_key, n=3, cutoff=0)
    elif not (near := misspelt(word, by_key)):
        return f"Choose from: {', '.join(by_key.values())}."
    return f"Did you mean {' or '.join(by_key[key] for key in near)}?"
