"""The network's own GeoPackage."""
