"""Lines in plan as arrays: measuring along them, and finding where they meet, join or come near."""
