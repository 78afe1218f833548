"""The plant without prose: its site, layout and shared results, simulations and searches."""
