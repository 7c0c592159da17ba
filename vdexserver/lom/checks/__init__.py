"""The checks of one LOM record, one module for each kind."""
