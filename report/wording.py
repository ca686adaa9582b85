"""The names of roles and flags, in the order of their enumerations."""

from __future__ import annotations

from ..core.messages import Message

ROLES = (Message("New"), Message("Fixed"), Message("Weighted"), Message("Datum"), Message("Check"))
FLAGS = (Message("OK"), Message("Suspect"), Message("Rejected"), Message("Unchecked"), Message("Disabled"))
