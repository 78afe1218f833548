"""What holds the penstock: saddles and anchor blocks."""
