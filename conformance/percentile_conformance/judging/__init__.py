"""Expectations, and the one judge that the CLI, pytest and the fuzzer all call."""
