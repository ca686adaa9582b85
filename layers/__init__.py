"""QGIS layers in and out. Nothing here knows a Processing job or parameter."""
