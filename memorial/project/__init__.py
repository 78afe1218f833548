"""The project file: loading, schema and messages."""
