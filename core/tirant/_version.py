VERSION = "0.1.0"

SCHEMA = 1
"""The version of the job, ruleset and result formats."""
