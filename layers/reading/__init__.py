"""From a layer's fields to checked columns."""
