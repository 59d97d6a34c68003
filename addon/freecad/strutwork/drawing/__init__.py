"""The drawing as TechDraw pages and a spreadsheet, its export, and the members as solids."""
