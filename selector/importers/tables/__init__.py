"""The layouts of makers' tables. Each is reshaped to one row a point or a size."""
