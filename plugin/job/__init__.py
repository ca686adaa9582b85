"""What the user does with a job: add files and control, cure problems, and deliver."""
