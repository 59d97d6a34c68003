"""What a piece of steel is called, in the workbench, the report and the drawing alike."""

from strutwork.naming.names import Names

__all__ = ["Names"]
