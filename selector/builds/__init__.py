"""Read what a catalog says of a pump's materials, seal and flanges."""
