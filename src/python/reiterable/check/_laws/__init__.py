"""The laws: one module for each chapter of the specification."""
