"""The strength of a jacked pipe where it goes over into a laid one."""
