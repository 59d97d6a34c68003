"""The JSON Schema of the model file. `python -m strutwork.model.schema` prints what the package ships."""

import json

from strutwork.model.kinds import Schema
from strutwork.model.model import Model
from strutwork.model.records import Fields


def model_schema() -> Schema:
    schema = Fields(Model).schema()
    schema["properties"]["$schema"] = {"type": "string"}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Strutwork model", **schema}


if __name__ == "__main__":
    print(json.dumps(model_schema(), indent=1))
