"""The generating unit: turbine, generator and their rotating masses."""
