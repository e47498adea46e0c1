"""Numbers, fields and linear programs for the searches. Nothing here is trusted."""
