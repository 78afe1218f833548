"""The project in a browser: a form beside the live memorial. The project file is the only store.

The page holds the text being edited, and sends it with each request.
"""
