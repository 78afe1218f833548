"""What chapters are made of: blocks that any format can print."""

from memorial.document.blocks import Check, Notice
from memorial.document.sheet import Sheet
from memorial.document.steps import Step
from memorial.document.tables import REACH_COLUMN, Cell, Column, Group, Table

__all__ = ["REACH_COLUMN", "Cell", "Check", "Column", "Group", "Notice", "Sheet", "Step", "Table"]
