"""Files for people to look at: pictures, animations, tables and the HTML report."""
