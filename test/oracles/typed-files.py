"""Writes the workbook and the Parquet file in test/data/files. Needs openpyxl and pyarrow."""
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import pyarrow
import pyarrow.parquet

folder = Path(__file__).parent.parent / "data" / "files"
times = [datetime(2024, 1, 13, 22) + timedelta(hours=hour) for hour in range(4)]
sales = [10.5, 12.25, 11, 14.75]

book = openpyxl.Workbook()
book.active.append(["The figures are on the next sheet."])
sheet = book.create_sheet("Figures")
for row in [["Hourly sales"], [], ["Date", "Time", "Sales"], *([t.date(), t.time(), s] for t, s in zip(times, sales))]:
    sheet.append(row)
book.save(folder / "sales.xlsx")

table = pyarrow.table({"Sales": sales, "Shop": ["A"] * 4, "When": pyarrow.array(times, pyarrow.timestamp("ns"))})
pyarrow.parquet.write_table(table, folder / "sales.parquet", compression="zstd", row_group_size=3)
