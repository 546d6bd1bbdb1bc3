"""Every tolerance by which a page is read, under the step that uses it.

Lengths are in points (1/72 in), or in sizes: multiples of the size of the lettering in question.
All are estimates. They describe how pages are drawn; how closely a sheet must agree with itself
is an engineer's limit, and stands in `rules/sheet_reading.yaml`.
"""
