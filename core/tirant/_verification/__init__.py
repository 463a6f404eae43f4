"""The verification interface: checks, `calc`, the working and the verdict."""
