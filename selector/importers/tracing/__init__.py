"""Charts that the user traces on a picture: the marks, and the lines that a click follows."""
