"""Columns and beams that were modelled as solids, by the BIM workbench or by FrameForge, as their axes."""
