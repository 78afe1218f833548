"""Engineering in base units, one module for each subject. No files and no layout."""
