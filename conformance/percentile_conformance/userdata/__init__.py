"""The user's own query, over the user's own CSV files."""
