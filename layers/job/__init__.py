"""The GeoPackage that holds a job."""
