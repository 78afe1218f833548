"""From the document to each format. It knows `document` and `notation` alone."""
