"""The files that are read as tables."""

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".parquet")
# Claimed too, so that they get advice and are not taken for a job with bad syntax.
UNREAD_SUFFIXES = (".xls", ".xlsb", ".ods")
