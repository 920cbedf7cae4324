# SPDX-License-Identifier: GPL-2.0
"""Where rows and columns lie in an HD44780's memory.

A cell is an index into that memory, in the order in which the address counter runs: two
lines of 40 cells, or one of 80 on a display with a single row. Rows 2 and 3 continue the
lines of rows 0 and 1, except on a 40x4, where a second controller has cells 80 to 159.
"""

CONTROLLER_CELLS = 80


class Layout:
    def __init__(self, rows: int, columns: int) -> None:
        self.rows = rows
        self.columns = columns
        self.line_length = 80 if rows == 1 else 40
        self.controllers = 2 if rows > 2 and columns > 20 else 1

    def find_cell(self, row: int, column: int) -> int:
        if row < 2 or self.controllers == 2:
            return row * self.line_length + column
        return (row - 2) * self.line_length + (self.columns + column) % self.line_length

    def find_position(self, cell: int) -> tuple[int, int]:
        """Return a cell's row and column. The column may be off the screen."""
        row, column = divmod(cell, self.line_length)
        if self.controllers == 1 and row + 2 < self.rows and column >= self.columns:
            return row + 2, column - self.columns
        return row, column


def step_address_counter(cell: int, count: int) -> int:
    """Return the cell `count` steps further on, wrapping round within the same controller."""
    return cell - cell % CONTROLLER_CELLS + (cell + count) % CONTROLLER_CELLS
