"""plumbline:levelbook, from a field file to checked heights in one step."""
