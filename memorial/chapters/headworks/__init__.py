"""The works in the river: floods, reservoir, spillway, dam, intake and diversion."""
