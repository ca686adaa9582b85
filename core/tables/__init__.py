"""What the columns of a table of lines or of benchmarks mean, wherever the table comes from."""
