"""Runs a statement's steps on a game."""
