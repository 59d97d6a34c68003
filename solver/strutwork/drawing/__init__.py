"""A general arrangement drawing and its schedule, laid out as lines and text on sheets of paper.

model → pieces → schedule → blocks (views, sections, tables) → sheets → SVG for TechDraw, or DXF
"""
