"""Cases: what they hold, their files, and the SQL that asks them."""
