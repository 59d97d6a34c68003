"""How large an input may be. Each limit is well above real use; beyond it the input is refused."""

FILE_BYTES = 100_000_000
NESTING = 32
NODES = 200_000
MEMBERS = 200_000
DIVISIONS = 1_000
ELEMENTS = 500_000
MODES = 200
STEPS = 1_000_000
# A stored result may unpack to so many bytes, and so many more for each that it takes up when compressed.
RESULT_BYTES = 5_000_000
RESULT_EXPANSION = 200
# Keeps products of inputs inside the range of floating-point numbers.
LARGEST_NUMBER = 1e30
SMALLEST_NUMBER = 1e-30
