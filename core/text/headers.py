"""The other names of a line's columns, without case, separators or unit. Layers and imported tables share them."""

ALIASES = {
    "from": "start fromstation frompoint frompt frombm startid startpoint source von desde",
    "to": "end tostation topoint topt tobm endid endpoint target nach bis hasta",
    "dh": "δh deltah dz hdiff heightdiff heightdifference dhforward dhfwd forward desnivel",
    "dh_back": "dhbackward dhreverse dhrev dhbw dhbwd dhreturn backward dhrück dhvuelta",
    "sigma": "sd std stdev stddev",
    "setups": "nsetups setupcount stations aufstellungen estaciones",
    "enabled": "active use used aktiv activo",
    "group": "grp gruppe grupo",
    "epoch": "campaign epoche época epoca",
}

#: The column in which imported lines state the unit of their height differences.
UNIT_FIELD = "dh_unit"
