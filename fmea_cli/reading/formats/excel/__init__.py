"""Excel workbooks: xlsx, xlsm, xlsb and xls."""
