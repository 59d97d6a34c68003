"""The Structural Analysis Format, version 2: an Excel workbook with a sheet for each kind of thing."""
