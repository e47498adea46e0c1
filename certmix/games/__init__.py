"""Bimatrix games with exact payoffs, and the files that they come in."""
