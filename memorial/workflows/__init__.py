"""What the commands do beyond one calculation: watch, compare, extract, build many."""
