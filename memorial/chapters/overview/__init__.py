"""The plant at a glance: the data sheet and the general profile, from the chapters' results."""
