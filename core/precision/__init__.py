"""The precision of an adjusted network, against criteria."""
