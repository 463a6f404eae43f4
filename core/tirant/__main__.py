"""`python -m tirant`."""

from tirant._cli.main import main

main()
