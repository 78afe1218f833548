"""Put one fault at a time into memorial/calc, and see whether the tests notice.

    .venv/bin/python -m fuzz.mutants --seed 7           # a sample of 150; fails under 95 %
    .venv/bin/python -m fuzz.mutants --only siphon.py   # one module, or siphon.py:40 for one line

A fault swaps + and -, × and ÷, < and >, sin and cos, min and max, ceil and floor, ln and log10,
drops a minus sign, adds 1 to an integer (so to a power too) or 10 % to any other number. It lives
in a forked process only, so the source is never touched, and Windows cannot run this.

A mutant *changes a number* if, in the JSON of some example or case, a number moves by more than
0.01 %, a verdict turns, an entry comes or goes, or the calculation fails. That is decided before
any test is run, and only these mutants make the figure. The others meet the direct tests alone,
and are listed as "idle" if they survive. Idle is not equivalent: the fault may sit in a branch or
a table's cell that no project uses, so read them.

A mutant is *caught* if a test of tests/calc, model or chapters, or a case, fails with it and
passes without. The golden files are left out: they notice any change, and prove nothing right. So
are tests that fail anyway or read the clock. An endless loop is told by processor time, which the
machine's load does not stretch. Once a sample has led to new tests, measure with another seed.

A survey of which test and project runs which line lets the quickest go first. It is kept in
.pytest_cache/, and redone for a test file that changed, or in full if the program did. On one
free core the survey takes about 5 minutes, and a sample about 15.
"""
