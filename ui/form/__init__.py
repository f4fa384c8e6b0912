"""The form of a case. It follows from the declared inputs."""
