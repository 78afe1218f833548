"""The sections of the project file, one module for each subject."""
