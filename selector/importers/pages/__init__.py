"""A file becomes pages, and a page is words, lines and fills, as its reader sees them."""
