"""A page becomes scales, curves and pumps, wherever the page came from."""
