"""The buttons of the workbench. Each module lists its own in `COMMANDS`; `toolbars` puts them in order."""
