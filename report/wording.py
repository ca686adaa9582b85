"""The names of the settings, in the order of their enumerations. Dialogs and reports share them."""

from __future__ import annotations

from ..core.messages import Message

DATUMS = (
    Message("As the roles say (free if there is no control)"),
    Message("Free network"),
    Message("All control fixed"),
    Message("All control weighted"),
    Message("All control fixed, with its sigmas carried"),
)
WEIGHTINGS = (
    Message("Length, 1/L"),
    Message("Equal"),
    Message("Sigma, 1/σ²"),
    Message("Set-ups, 1/n"),
    Message("Normalized length, Lmin/L"),
    Message("Inverse distance to a power, (c/L)^p"),
    Message("Inverse height difference to a power, (c/|dh|)^p"),
    Message("Error model"),
)
SIGMA_SCALES = (Message("A posteriori"), Message("A priori"))
BLUNDER_HANDLINGS = (
    Message("Flag only"),
    Message("Set aside one at a time (data snooping)"),
    Message("Robust reweighting"),
)
ROLES = (Message("New"), Message("Fixed"), Message("Weighted"), Message("Datum"), Message("Check"))
FLAGS = (Message("OK"), Message("Suspect"), Message("Rejected"), Message("Unchecked"), Message("Disabled"))
