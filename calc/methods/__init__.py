"""The ways of installing a pipe, a folder each. The engine lists them."""
