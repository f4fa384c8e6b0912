"""The inputs of an installation method that follow from a crossing on the map."""
