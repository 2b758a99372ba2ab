"""Options, `fmea.yaml`, scale files and rule tables."""
