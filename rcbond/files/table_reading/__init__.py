"""From a CSV file, a workbook or pasted cells to headings and rows, before any model is known."""
