"""The `tirant` command and `python -m tirant`, which the command line's plugin serves."""

import gc
from typing import NoReturn


def main() -> NoReturn:
    """Load the command line, and run it."""
    # Modules and results are many small objects with few cycles: collecting often doubles the time.
    gc.set_threshold(2_000_000, 50, 100)
    from tirant_cli.main import main as run

    run()


if __name__ == "__main__":
    main()
