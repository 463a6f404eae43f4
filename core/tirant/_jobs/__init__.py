"""One run of one job: from its tables, through their rulesets, to the report."""
