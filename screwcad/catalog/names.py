"""Model names and codes, however they are typed."""

import re
import unicodedata
from functools import lru_cache

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТУХΑΒΕΚΜΝΟΡΤΧ×*,–—−‐‑", "ABEKMHOPCTYXABEKMNOPTXXX.-----")


@lru_cache(maxsize=8192)
def name_key(text: str) -> str:
    """`text` without what does not matter: case, spaces, decimal commas and Cyrillic look-alikes."""
    return re.sub(
        r"[\s\u200b\ufeff]", "", unicodedata.normalize("NFKC", text).upper().translate(_LOOK_ALIKES)
    )


@lru_cache(maxsize=8192)
def name_prefix(text: str) -> str:
    """The letters that a name starts with: `BNK` of `bnk 1202-3`."""
    return re.split("[^A-Z]", name_key(text), maxsplit=1)[0]
