"""What is handed in for a permit: the drawing as a print layout, and the whole file in a folder."""
