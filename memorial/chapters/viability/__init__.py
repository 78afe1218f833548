"""Budget, return on the investment and the choice between alternatives."""
