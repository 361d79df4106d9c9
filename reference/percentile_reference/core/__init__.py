"""The two functions themselves: checks, result type, position and interpolation."""
