"""What a run leaves behind: its record, its known failures, its JUnit file."""
