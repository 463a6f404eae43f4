"""`python -m tirant`, which the command line's plugin serves."""

from tirant_cli.main import main

main()
