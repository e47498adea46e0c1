"""Trusted: exact numbers and polynomials. Standard library only, and no floats."""
