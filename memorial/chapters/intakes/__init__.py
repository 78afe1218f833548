"""The works that take the water from the river, and those that lead it past the site."""
