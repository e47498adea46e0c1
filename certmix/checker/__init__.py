"""Trusted: decides whether a certificate proves its claim. docs/certificates.md specifies it."""
