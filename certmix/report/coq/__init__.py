"""A bound certificate as a Coq file that replays it."""
