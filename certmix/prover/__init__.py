"""Finds a statement's bound, its proof and its worst point. The checker trusts none of it."""
