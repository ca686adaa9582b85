"""What the client's folder holds: the lists of heights, the papers and the plan."""
