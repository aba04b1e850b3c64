"""Install the core of an add-on that the Addon Manager brought: `uv run --no-project install_core.py`.

The core goes among uv's tools, since an update of the add-on deletes all that lies in its folder.
"""

import os
import subprocess
import sys
from pathlib import Path

ADDON = Path(__file__).absolute().parent.parent


def main() -> int:
    uv = os.environ.get("UV", "uv")
    # `uv tool` does not keep to the newest Python that a package allows.
    install = [
        uv,
        "tool",
        "install",
        "--python",
        "3.13",
        "--compile-bytecode",
        "--reinstall-package",
        "screwcad",
    ]
    if status := subprocess.call([*install, str(ADDON)]):
        return status
    # The tools need not be on the PATH yet.
    tools = subprocess.check_output(
        [uv, "tool", "dir", "--bin", "--color", "never"], encoding="utf-8"
    ).strip()
    return subprocess.call([Path(tools, "screwcad"), "freecad", "install", "--mod-dir", ADDON.parent])


if __name__ == "__main__":
    sys.exit(main())
