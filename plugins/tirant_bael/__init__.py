"""BAEL 91, BAEL 91/99 and CBA 93 ties."""
