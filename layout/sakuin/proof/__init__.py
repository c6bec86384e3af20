"""What lies between the first galley and the press: checks, corrections, diff and preflight."""
