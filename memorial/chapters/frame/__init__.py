"""What surrounds the calculations: cover, summary, inputs, conclusion and the engineer's words."""
