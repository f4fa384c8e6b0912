"""The erosion crater, the safety zone, the replacement wall and the other requirements at a dike."""
