"""The review page's side of the server. Its routes are internal and may change in any release."""
