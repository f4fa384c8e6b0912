"""The strength of a pipe laid in an open trench."""
