"""The normal equations, their factor and their cofactors."""
