"""Plugins, rulesets, and the run that turns members into results."""
