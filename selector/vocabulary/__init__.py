"""The words of the trade, in each language: one list for every reader of makers' files."""
