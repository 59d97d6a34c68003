"""How frames and trusses bend, buckle, vibrate and collapse."""
