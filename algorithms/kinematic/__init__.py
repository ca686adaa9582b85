"""Heights and velocities from lines of any dates."""
