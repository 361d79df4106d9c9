"""A small SQL evaluator around the core. It raises NotModelled rather than guess."""
