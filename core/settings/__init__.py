"""Every choice that a user can make: what it is called, what it may be, and what it means to the computation."""
