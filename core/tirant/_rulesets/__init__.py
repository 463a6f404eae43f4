"""Rulesets: the checks that run and the values that they read, laid file over file."""
