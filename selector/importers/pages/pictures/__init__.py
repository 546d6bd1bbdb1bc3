"""Turn a picture into a page: text recognition gives its words, and line finding its paths.

Only `libraries` may be imported where the libraries of text recognition are missing.
"""
