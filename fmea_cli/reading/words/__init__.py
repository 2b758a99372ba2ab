"""What words mean, in a header or in a cell. The words themselves are data, in `vocabulary.yaml`."""
