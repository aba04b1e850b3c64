"""Words for what stops a job through no fault of its input."""

import errno
import re
import sys

from screwcad.errors import InputError

_NO_MEMORY = "there is not enough memory. Close other programs, or build fewer parts at once."
#: Native code has no type for a lack of memory: this is what the loader, C++, OCCT and threads say.
_MEMORY_SIGNS = re.compile(
    "failed to map segment|cannot map zero-fill|cannot allocate memory|paging file is too small"
    "|bad_alloc|OutOfMemory|can't start new thread",
    re.IGNORECASE,
)


def _causes(error: BaseException | None) -> list[BaseException]:
    """A library that fails to load often raises an error of its own in place of the first."""
    chain: list[BaseException] = []
    while error and error not in chain:
        chain.append(error)
        error = error.__cause__ or error.__context__
    return chain


def explained(error: Exception) -> InputError | None:
    """`None` for what can only be a bug."""
    if isinstance(error, InputError):
        return error
    for each in _causes(error):
        no_memory = isinstance(each, MemoryError) or getattr(each, "errno", None) == errno.ENOMEM
        if no_memory or _MEMORY_SIGNS.search(f"{type(each).__name__} {each}"):
            return InputError(_NO_MEMORY)
    if isinstance(error, OSError):
        return InputError(f"{error.strerror or error}.", error.filename and str(error.filename))
    if isinstance(error, ImportError):
        # The CAD kernel hides why one of its parts did not load.
        return InputError(f"a library cannot be loaded: {error}. Unless memory ran out, see docs/install.md.")
    if isinstance(error, UnicodeEncodeError) and error.encoding == sys.getfilesystemencoding() != "utf-8":
        return InputError(f"this system's {error.encoding} cannot spell a name. Set PYTHONUTF8=1.")
    return None


def unexpected(error: Exception) -> InputError:
    return InputError(
        f"an unexpected {type(error).__name__}: {error}. Unless memory ran out, this is a bug in screwcad. "
        "SCREWCAD_TRACEBACK=1 shows where it is."
    )
