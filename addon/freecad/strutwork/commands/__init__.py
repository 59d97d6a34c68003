"""The buttons of the workbench. Each module lists its own in `COMMANDS`; `layout` puts them in order."""
