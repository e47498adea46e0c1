"""Proofs for people and for Coq, and plots."""
