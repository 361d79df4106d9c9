"""Asking engines. Nothing here compares an answer with an expectation."""
