# The quick checks of scripts/test, by the tools in the active environment, so that both use the same versions.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: ruff format --force-exclude
        language: system
        types: [python]
      - id: mypy
        name: mypy
        entry: mypy
        language: system
        files: ^(solver|gui_panels|addon)/.*\.py$
        pass_filenames: false
      - id: lint-imports
        name: import rules
        entry: env PYTHONPATH=solver:gui_panels:addon lint-imports
        language: system
        files: ^((solver|gui_panels|addon)/.*\.py|\.importlinter)$
        pass_filenames: false
      - id: manifest
        name: version in package.xml
        entry: python scripts/manifest.py
        language: system
        files: ^(solver/strutwork/__init__\.py|package\.xml)$
        pass_filenames: false
