"""Exact (s,t)-mixing: the convex combination of given strategies with the least regret."""
