"""The report on a job, its JSON, and the wording that every output shares."""
