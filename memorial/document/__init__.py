"""Format-neutral blocks: chapter, text, step, check, table and figure."""
