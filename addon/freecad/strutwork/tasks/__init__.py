"""Task panels: each binds widgets of `strutwork_panels` to the document."""
