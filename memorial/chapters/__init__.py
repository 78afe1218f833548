"""From the project and the calculations to blocks, one module for each chapter."""
