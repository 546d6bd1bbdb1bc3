"""The pump that is already there: its readings, and whether to keep, trim, slow or replace it."""
