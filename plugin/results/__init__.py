"""From assessed crossings to the features of the result layers."""
