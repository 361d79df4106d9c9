"""What the commands fuzz, infer, export and lint do."""
