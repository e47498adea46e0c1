"""Trusted: from a statement's text to its cases, their relations and their grids of regrets."""
