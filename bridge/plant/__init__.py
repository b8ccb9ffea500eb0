"""The running plant: the one core under every front end."""
