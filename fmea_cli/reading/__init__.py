"""From a file to trees: formats give grids, a grid gives layouts, a layout gives modes."""
