"""What every algorithm shares: parameters, the running job, outputs and reports."""
