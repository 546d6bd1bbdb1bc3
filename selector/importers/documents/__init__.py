"""Turn the pages of a PDF or a picture into pumps. `reader` has the order of the steps."""
