"""Many proofs side by side: lists of statements, sweeps, and the paper's table."""
