"""Where a pipe meets a dike: profiles, toes and levels."""
