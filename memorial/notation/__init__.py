"""Units, pt-BR numbers, symbols, the expression tree, @formula and the bibliography."""
