"""The river: gauging, the flow series and its statistics."""
