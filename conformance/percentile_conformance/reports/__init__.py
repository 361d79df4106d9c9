"""Reports, rendered from run records alone."""
